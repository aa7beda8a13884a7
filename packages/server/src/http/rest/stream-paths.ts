import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import type { Meta } from '../../api/trpc.ts';
import { ExportChoices } from '../../export/export.router.ts';
import { UploadChoices } from '../../files/accept.ts';
import { Question } from '../../services/assistant.router.ts';
import { Attachment, id } from '../../shared/models.ts';
import { refusalResponse, refusalResponses } from './refusals.ts';

const common = { tags: ['files'], security: ['bearer', 'cookie'].map((scheme) => ({ [scheme]: [] })) };
const binary = { type: 'string', format: 'binary' } as const;
const bytes = { description: 'The bytes', content: { '*/*': { schema: binary } } };
const unfit = refusalResponse(['invalid_input']);
const stored = { 200: bytes, 206: bytes, 304: { description: 'Unchanged' }, 412: unfit, 416: unfit };
const download = {
  ...common,
  requestParams: { path: z.object({ file_id: id }) },
  responses: { ...stored, ...refusalResponses({ refuses: ['file_not_found'] }, { takesInput: true }) },
};

const assistant: Meta = {
  service: { audience: 'internal', kind: 'model' },
  refuses: [
    'message_blank',
    'subscription_inactive',
    'request_quota_spent',
    'space_not_found',
    'gateway_not_found',
    'service_not_found',
    'model_not_found',
    'upstream_refused',
    'upstream_busy',
  ],
};

/** The routes that carry bytes or streams, which no JSON procedure describes. */
export const streamPaths: ZodOpenApiPathsObject = {
  '/files': {
    post: {
      ...common,
      operationId: 'files-upload',
      summary: 'Upload a file, to attach to a message',
      requestParams: { query: UploadChoices },
      requestBody: {
        required: true,
        content: {
          'multipart/form-data': {
            schema: { type: 'object', properties: { file: binary }, required: ['file'] },
          },
        },
      },
      responses: {
        201: { description: 'The stored file', content: { 'application/json': { schema: Attachment } } },
        ...refusalResponses(
          { refuses: ['file_too_large', 'storage_quota_spent'] },
          { writes: true, takesInput: true },
        ),
      },
    },
  },
  '/files/{file_id}': { get: { ...download, operationId: 'files-download', summary: 'A file, with Range' } },
  '/files/{file_id}/thumbnail': {
    get: {
      ...download,
      operationId: 'files-thumbnail',
      summary: "An image's thumbnail, or a video's poster",
    },
  },
  '/files/{file_id}/wav': {
    get: { ...download, operationId: 'files-wav', summary: 'A recording in Opus as WAV, with Range' },
  },
  '/images/{key}': {
    get: {
      ...common,
      security: [{}, ...common.security],
      operationId: 'files-image',
      summary: "A person's or a group's picture, at the URL in its `image`",
      requestParams: { path: z.object({ key: z.string() }) },
      responses: {
        ...stored,
        ...refusalResponses(
          { public: true, refuses: ['image_not_found', 'file_not_found'] },
          { takesInput: true },
        ),
      },
    },
  },
  '/export': {
    get: {
      ...common,
      tags: ['export'],
      operationId: 'export-archive',
      summary: 'Your profile, contacts, chats and files, as JSON and HTML in a zip',
      requestParams: { query: ExportChoices },
      responses: {
        200: { description: 'The zip', content: { 'application/zip': { schema: binary } } },
        ...refusalResponses({ refuses: ['foreign_origin'] }, { takesInput: true }),
      },
    },
  },
  '/assistant/messages': {
    post: {
      tags: ['services'],
      security: [{ service: [] }],
      operationId: 'services-assistant-ask',
      summary: 'Ask an assistant, with the token of an internal model session',
      requestBody: { required: true, content: { 'application/json': { schema: Question } } },
      responses: {
        200: {
          description:
            'Events of `{"content": …}`, then `[DONE]`. One with `finish_reason` says that the answer was cut off.',
          content: { 'text/event-stream': { schema: { type: 'string' } } },
        },
        ...refusalResponses(assistant, { takesInput: true }),
      },
    },
  },
};
