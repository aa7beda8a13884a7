import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { VoiceNote } from '../files/files.router.ts';
import { Attachment, id } from '../models.ts';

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

/** The routes that carry bytes, which no JSON procedure describes. */
export const filePaths: ZodOpenApiPathsObject = {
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
};
