import { idSchema, listOf, pageQuerySchema, sessionSchema } from '@keyturn/common/internal';
import { z } from 'zod';
import { actorOf } from '../access/guard.js';
import { type Api, noContent } from '../platform/http/api.js';
import type { Services } from '../services.js';
import { listDevices } from './devices.js';
import { signOut, signOutDevice } from './end-sessions.js';

const tags = ['Account'];

export function deviceRoutes(app: Api, services: Services): void {
  app.get(
    '/api/me/sessions',
    {
      schema: {
        tags,
        summary: 'The signed-in devices',
        querystring: pageQuerySchema,
        response: { 200: listOf(sessionSchema) },
      },
    },
    ({ claims, query }) => listDevices(services, claims.sub, claims.sid, query),
  );

  app.delete(
    '/api/me/sessions',
    { schema: { tags, summary: 'Sign out every other device', response: { 204: noContent } } },
    async (request, reply) => {
      await signOut(services, actorOf(request), { userId: request.claims.sub, id: { not: request.claims.sid } });
      reply.code(204);
    },
  );

  app.delete(
    '/api/me/sessions/:id',
    {
      schema: {
        tags,
        summary: 'Sign out one device',
        params: z.object({ id: idSchema }),
        response: { 204: noContent },
      },
    },
    async (request, reply) => {
      await signOutDevice(services, actorOf(request), request.claims.sub, request.params.id);
      reply.code(204);
    },
  );
}
