import {
  grantSchema,
  loginBodySchema,
  refreshBodySchema,
  refreshHeadersSchema,
  registerBodySchema,
} from '@keyturn/common';
import { login } from '../accounts/login.js';
import { register, registerByMail } from '../accounts/register.js';
import type { Keyring } from '../keys/keyring.js';
import { type Api, mailOnItsWay } from '../platform/http/api.js';
import { callerOf } from '../platform/http/caller.js';
import { outcomeOf } from '../platform/http/error-handler.js';
import type { Services } from '../services.js';
import { deliverGrant } from './grant.js';
import { refresh, refreshInvalid } from './refresh.js';
import { createSessionLimit, limitMadeUpTokens } from './refresh-limits.js';
import { sessionIdOf } from './refresh-token.js';
import { createRotate } from './rotate.js';
import { createSignIn, refreshCookieOf } from './sign-in-reply.js';

const tags = ['Sessions'];

export function signInRoutes(app: Api, services: Services, keyring: Keyring): void {
  const signIn = createSignIn(services, keyring);
  const limitSession = createSessionLimit(services);
  const rotate = createRotate(services);

  app.post(
    '/api/auth/register',
    {
      config: { access: 'public' },
      schema: {
        tags,
        summary: 'Create an account and sign in',
        body: registerBodySchema,
        response: { 201: grantSchema, 202: mailOnItsWay },
      },
    },
    async (request, reply) => {
      if (!services.config.REQUIRE_EMAIL_VERIFICATION)
        return signIn(reply.code(201), (caller) => register(services, caller, request.body));
      await registerByMail(services, callerOf(request), request.body);
      reply.code(202);
      return {};
    },
  );

  app.post(
    '/api/auth/login',
    {
      config: { access: 'public' },
      schema: { tags, summary: 'Sign in with a password', body: loginBodySchema, response: { 200: grantSchema } },
    },
    ({ body }, reply) => signIn(reply, (caller) => login(services, caller, body)),
  );

  app.post(
    '/api/auth/refresh',
    {
      config: { access: 'public', quiet: true },
      onError: async (_request, _reply, error) =>
        services.metrics.refreshes.inc({ outcome: error.validation ? 'invalid_request' : outcomeOf(error) }),
      schema: {
        tags,
        summary: 'Trade a refresh token for its successor and a new access token',
        headers: refreshHeadersSchema,
        body: refreshBodySchema,
        response: { 200: grantSchema },
      },
    },
    async (request, reply) => {
      const caller = callerOf(request);
      const token = request.body.refreshToken || refreshCookieOf(request, services);
      if (!token) throw refreshInvalid();
      const sessionId = sessionIdOf(services.vault, token);
      if (!sessionId) {
        await limitMadeUpTokens(services, caller);
        throw refreshInvalid();
      }
      await limitSession(sessionId);
      const key = await keyring.signingKey();
      const session = await refresh(services, rotate, caller, {
        sessionId,
        token,
        retryKey: request.headers['idempotency-key'],
      });
      services.metrics.refreshes.inc({ outcome: session.outcome });
      return deliverGrant(reply, services, key, session);
    },
  );
}
