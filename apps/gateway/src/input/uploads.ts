import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import type { MultipartFile } from '@fastify/multipart';
import { invalidParams, refuse } from '@wallet/contracts';
import type { FastifyRequest } from 'fastify';
import type { ApiRequest } from '../common/api-request';
import { ApiException } from '../common/api.exception';
import type { DtoField } from './dto-fields';
import { RequestParameters } from './request-parameters';

const FORM_LIMITS = { parts: 50, fieldSize: 16 * 1024 };
const MEGABYTE = 1024 * 1024;

type FileLimits = NonNullable<DtoField['files']>;

interface Part {
  readonly name: string;
  readonly value: unknown;
  /** Only of a file. */
  readonly content?: Buffer;
}

const unreadable = (): ApiException =>
  new ApiException(refuse('bad_request', 'The body must be a whole multipart/form-data form.'));

async function contentOf({ file }: MultipartFile, { bytes }: FileLimits): Promise<Buffer> {
  const content = await buffer(file);
  if (!file.truncated) return content;
  throw new ApiException(
    refuse('request_too_large', `A file may be ${bytes / MEGABYTE} MB at most.`),
  );
}

/** A file's value is its digest. As in any form, `files[]` and `files[0]` mean `files`. */
async function* partsOf(request: FastifyRequest, limits: FileLimits): AsyncGenerator<Part> {
  // The parser would wait for ever for a sender who has already hung up.
  if (request.raw.destroyed) throw unreadable();
  try {
    for await (const part of request.parts({
      limits: { ...FORM_LIMITS, fileSize: limits.bytes },
    })) {
      const [name = ''] = part.fieldname.split('[', 1);
      if (part.type === 'field') {
        yield { name, value: part.value };
        continue;
      }
      const content = await contentOf(part, limits);
      // A browser sends this for a file input that was left empty.
      if (content.length === 0 && !part.filename) continue;
      yield { name, content, value: createHash('sha256').update(content).digest('base64url') };
    }
  } catch (error) {
    throw error instanceof ApiException ? error : unreadable();
  }
}

/** A client that is still sending would see a broken connection instead of the answer. */
async function drain({ raw }: FastifyRequest): Promise<void> {
  await finished(raw.unpipe().resume()).catch(() => undefined);
}

/**
 * Reads the multipart form of a route whose DTO has `@IsFiles`. Each file goes to `keep`, counted
 * from 1, before the next is read, so a request holds one at a time.
 */
export async function receiveUpload(
  request: ApiRequest,
  keep: (content: Buffer, position: number) => Promise<unknown>,
): Promise<RequestParameters> {
  const { route } = request;
  const field = route.fields.find(({ files }) => files);
  if (!field?.files) throw new Error(`${route.operationId} takes no files`);
  const { count } = field.files;
  const form = new Map<string, unknown>();
  const digests: unknown[] = [];
  try {
    for await (const { name, value, content } of partsOf(request, field.files)) {
      if (!content) form.set(name, form.has(name) ? [form.get(name), value] : value);
      if (!content || name !== field.name) continue;
      if (digests.push(value) > count)
        throw new ApiException(invalidParams({ [name]: `${name} must be ${count} files at most` }));
      await keep(content, digests.length);
    }
  } finally {
    await drain(request);
  }
  form.set(field.name, digests.length > 0 ? digests : null);
  return new RequestParameters(request, route, Object.fromEntries(form));
}
