import { claimsSchema, verifyQuerySchema } from '@keyturn/common';
import { requireAccess } from '@keyturn/common/tokens';
import type { Api } from '../platform/http/api.js';

export function accessRoutes(app: Api): void {
  app.get(
    '/api/auth/verify',
    {
      config: { quiet: true },
      schema: {
        tags: ['Services'],
        summary: 'Check an access token, and optionally a role or permission',
        description:
          'For a proxy, the identity is also in X-User-Id, X-Session-Id, X-User-Roles and X-User-Permissions.',
        querystring: verifyQuerySchema,
        response: { 200: claimsSchema },
      },
    },
    ({ claims, query }, reply) => {
      requireAccess(claims, query);
      reply
        .header('x-user-id', encodeURIComponent(claims.sub))
        .header('x-session-id', claims.sid)
        .header('x-user-roles', claims.roles.join(','))
        .header('x-user-permissions', claims.permissions.join(','))
        .send(claims);
    },
  );
}
