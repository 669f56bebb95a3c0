import { createHash } from 'node:crypto';

/** For secrets that are random and long, which a fast hash protects as well as a slow one. */
export function sha256(text: string): Buffer<ArrayBuffer> {
  return createHash('sha256').update(text).digest();
}
