import { z } from 'zod';
import { text } from './text.js';

export const jwksSchema = z.object({ keys: z.array(z.record(z.string(), z.unknown())) });

export const signingKeyInfoSchema = z.object({
  kid: z.string(),
  algorithm: z.string(),
  state: z.enum(['published', 'signing', 'retiring']),
  managed: z.boolean().describe('False for a key from JWT_PRIVATE_KEY or JWT_SECRET.'),
  signsFrom: z.string().nullable(),
});
export type SigningKeyInfo = z.infer<typeof signingKeyInfoSchema>;

export const serviceKeyNameSchema = text().regex(
  /^[a-z0-9][\w.-]{0,63}$/i,
  'Use up to 64 letters, digits, _, . or -, starting with a letter or digit.',
);

export const serviceKeyInfoSchema = z.object({
  name: z.string(),
  createdAt: z.string(),
  lastUsedAt: z.string().nullable(),
});
export type ServiceKeyInfo = z.infer<typeof serviceKeyInfoSchema>;
