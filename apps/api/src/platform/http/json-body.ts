import type { Api } from './api.js';
import { ApiError } from './api-error.js';

export const BODY_LIMIT_BYTES = 16_384;

const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseJson(bytes: Buffer): unknown {
  let text: string;
  try {
    text = utf8.decode(bytes);
  } catch {
    throw new ApiError('invalid_request', 'The request body is not valid UTF-8.');
  }
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new ApiError('invalid_request', 'The request body is not valid JSON.');
  }
}

/** Bodies are JSON. An empty one counts as `{}` whatever its type, because HTTP clients label it in many ways. */
export function acceptJsonBodies(app: Api): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) =>
    parseJson(bytes),
  );
  app.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) => {
    if (bytes.length > 0) {
      throw new ApiError('unsupported_media_type', 'Send the body as JSON, with "Content-Type: application/json".');
    }
  });
  app.addHook('preValidation', (request, _reply, done) => {
    request.body ??= {};
    done();
  });
}
