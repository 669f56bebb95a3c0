import type { AdminPermission } from '@keyturn/common';
import { bearerToken, type Claims, type Requirement, requireAccess } from '@keyturn/common/internal/tokens';
import type { FastifyRequest } from 'fastify';
import type { Actor } from '../audit/record.js';
import type { Api } from '../platform/http/api.js';
import { callerOf } from '../platform/http/caller.js';
import { createServiceKeyCheck } from '../service-keys/check-service-key.js';
import type { Services } from '../services.js';
import type { AccessTokens } from './access-tokens.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may call the route. Left out, it needs a signed-in user. */
    access?: 'public' | 'service' | Requirement;
  }
  interface FastifyRequest {
    /** Set on every route that needs a signed-in user. */
    claims: Claims;
    /** Set on `service` routes. */
    serviceKeyId: string;
  }
}

/** Closes every route that does not declare itself public. */
export function guardRoutes(app: Api, services: Services, accessTokens: AccessTokens): void {
  const checkServiceKey = createServiceKeyCheck(services);
  app.decorateRequest('claims');
  app.decorateRequest('serviceKeyId', '');
  app.addHook('onRequest', async (request) => {
    const { access } = request.routeOptions.config;
    if (access === 'public' || request.is404) return;
    if (access === 'service') {
      request.serviceKeyId = await checkServiceKey(callerOf(request), bearerToken(request.headers.authorization));
      return;
    }
    request.claims = await accessTokens.check(request);
    if (access) requireAccess(request.claims, access);
  });
}

/** The `config` of an admin route. */
export function needs(permission: AdminPermission): { access: Requirement } {
  return { access: { permission } };
}

/** For plugins that add routes of their own, which cannot declare anything. */
export async function withPublicRoutes(app: Api, addRoutes: (scope: Api) => Promise<void>): Promise<void> {
  await app.register(async (scope: Api) => {
    scope.addHook('onRoute', (route) => {
      route.config = { ...route.config, access: 'public', quiet: true };
    });
    await addRoutes(scope);
  });
}

export interface SignedInActor extends Actor {
  userId: string;
  sessionId: string;
  /** In seconds since 1970. */
  signedInAt: number;
}

export function actorOf(request: FastifyRequest): SignedInActor {
  const { sub: userId, sid: sessionId, auth_time: signedInAt } = request.claims;
  return { ...callerOf(request), userId, sessionId, signedInAt };
}
