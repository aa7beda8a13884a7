import { z } from 'zod';
import { label } from '../api/fields.ts';
import { MAX_PLAN_QUOTA, MAX_PLAN_SESSION_MINUTES } from '../shared/limits.ts';
import { id, time } from '../shared/models.ts';

export const name = label(100);
const quota = z.int().min(0).max(MAX_PLAN_QUOTA);

export const PlanFields = z.object({
  name,
  max_requests: quota.describe('Model requests, until the subscription is renewed.'),
  max_spaces: quota,
  max_sessions: quota.describe('Service sessions at one time.'),
  session_minutes: z.int().min(1).max(MAX_PLAN_SESSION_MINUTES).describe("A session's longest life."),
});
export const Plan = PlanFields.extend({ id }).meta({ id: 'Plan' });

export const Subscription = z
  .object({
    id,
    user_id: id,
    plan_id: id,
    ends_at: time,
    suspended: z.boolean(),
    active: z.boolean(),
    requests_used: z.int(),
    plan: Plan,
  })
  .meta({ id: 'Subscription' });
export type Subscription = z.infer<typeof Subscription>;

export const Space = z.object({ id, name: z.string(), created_at: time }).meta({ id: 'Space' });

export const Service = z
  .object({
    id,
    kind: z.enum(['dashboard', 'create_space', 'model']),
    name: z.string(),
    abstract: z.string(),
    model: z.string().nullable().describe('What to pass as `model` at the gateway.'),
  })
  .meta({ id: 'Service' });
export type Service = z.infer<typeof Service>;

export const Audience = z.enum(['internal', 'external']);

export const ServiceSession = z
  .object({
    id,
    audience: Audience,
    created_at: time,
    expires_at: time,
    gateway_url: z.string(),
    services: z.array(Service),
    space: Space.nullable(),
  })
  .meta({ id: 'ServiceSession' });
export type ServiceSession = z.infer<typeof ServiceSession>;

/** Why a model stopped before the end of its answer. */
export const CutOff = z.enum(['length', 'content_filter']);
export type CutOff = z.infer<typeof CutOff>;

export const AssistantMessage = z
  .object({
    id,
    service_id: id,
    role: z.enum(['user', 'assistant']),
    content: z.string(),
    status: z.enum(['done', 'stopped', 'failed']),
    finish_reason: CutOff.nullable().describe('Set if it was the model that stopped the answer short.'),
    created_at: time,
  })
  .meta({ id: 'AssistantMessage' });
