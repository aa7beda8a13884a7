import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { ExportChoices } from '../../export/export.router.ts';
import { VoiceNote } from '../../files/files.router.ts';
import { Question } from '../../services/assistant.router.ts';
import { Attachment, id } from '../../shared/models.ts';

export const failure = {
  description: 'A refusal, which names its cause',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
};

const common = { tags: ['files'], security: ['bearer', 'cookie'].map((scheme) => ({ [scheme]: [] })) };
const binary = { type: 'string', format: 'binary' } as const;
const bytes = { description: 'The bytes', content: { '*/*': { schema: binary } } };
const download = {
  ...common,
  requestParams: { path: z.object({ file_id: id }) },
  responses: { 200: bytes, 206: bytes, 304: { description: 'Unchanged' }, default: failure },
};

/** The routes that carry bytes or streams, which no JSON procedure describes. */
export const streamPaths: ZodOpenApiPathsObject = {
  '/files': {
    post: {
      ...common,
      operationId: 'files-upload',
      summary: 'Upload a file, to attach to a message',
      requestParams: { query: VoiceNote },
      requestBody: {
        content: {
          'multipart/form-data': {
            schema: { type: 'object', properties: { file: binary }, required: ['file'] },
          },
        },
      },
      responses: {
        201: { description: 'The stored file', content: { 'application/json': { schema: Attachment } } },
        default: failure,
      },
    },
  },
  '/files/{file_id}': { get: { ...download, operationId: 'files-download', summary: 'A file, with Range' } },
  '/files/{file_id}/thumbnail': {
    get: { ...download, operationId: 'files-thumbnail', summary: "An image's thumbnail" },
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
        default: failure,
      },
    },
  },
  '/assistant/messages': {
    post: {
      tags: ['services'],
      security: [{ service: [] }],
      operationId: 'services-assistant-ask',
      summary: 'Ask an assistant, with the token of an internal model session',
      requestBody: { content: { 'application/json': { schema: Question } } },
      responses: {
        200: {
          description:
            'Events of `{"content": …}`, then `[DONE]`. One with `finish_reason` says that the answer was cut off.',
          content: { 'text/event-stream': { schema: { type: 'string' } } },
        },
        default: failure,
      },
    },
  },
};
