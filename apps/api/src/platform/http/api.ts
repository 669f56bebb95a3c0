import type { IncomingMessage, ServerResponse } from 'node:http';
import { problemSchema } from '@keyturn/common/internal';
import type { FastifyBaseLogger, FastifyInstance, RawServerDefault } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';

/** Fastify, with request and reply types taken from each route's zod schemas. */
export type Api = FastifyInstance<
  RawServerDefault,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const noContent = z.undefined().describe('Done.');

export const mailOnItsWay = z.object({}).describe('Accepted. If there is anything to do, a mail says what.');

export const problemResponse = {
  description: 'A problem document.',
  content: { 'application/problem+json': { schema: problemSchema } },
};
