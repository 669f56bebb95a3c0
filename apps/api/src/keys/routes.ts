import { jwksSchema } from '@keyturn/common';
import type { Api } from '../platform/http/api.js';
import type { Keyring } from './keyring.js';

export function keyRoutes(app: Api, keyring: Keyring): void {
  app.get(
    '/.well-known/jwks.json',
    {
      config: { access: 'public', quiet: true },
      schema: {
        tags: ['Services'],
        summary: 'The public keys that verify access tokens',
        response: { 200: jwksSchema },
      },
    },
    async (_request, reply) => {
      reply.header('cache-control', 'public, max-age=60');
      return { keys: await keyring.published() };
    },
  );
}
