import fastifyJwt from '@fastify/jwt';
import {
  AccessError,
  bearerToken,
  type Claims,
  createTokenCheck,
  readClaims,
  type SignedToken,
} from '@keyturn/common/tokens';
import type { FastifyRequest } from 'fastify';
import type { Keyring } from '../keys/keyring.js';
import type { Api } from '../platform/http/api.js';
import type { Services } from '../services.js';
import { cookieNames } from '../sessions/cookies.js';

/** Checks the request's bearer token or access cookie, from memory. */
export type Authenticate = (request: FastifyRequest, options?: { allowOutdated: boolean }) => Promise<Claims>;

export async function createAuthenticator(app: Api, services: Services, keyring: Keyring): Promise<Authenticate> {
  const { config, clock, feed } = services;
  const accessCookie = cookieNames(config).access;
  const extractToken = (request: FastifyRequest): string | undefined =>
    bearerToken(request.headers.authorization) ?? request.cookies[accessCookie];

  async function keyFor(_request: FastifyRequest, token: unknown): Promise<string> {
    const { kid, alg } = (token as { header: Record<string, unknown> }).header;
    if (typeof kid !== 'string') throw new AccessError('token_invalid');
    if (feed.list.has('key', kid)) throw new AccessError('token_revoked');
    const key = await keyring.find(kid);
    // The key decides the algorithm, never the token.
    if (!key || key.algorithm !== alg) throw new AccessError('token_invalid');
    return key.verifyWith;
  }

  await app.register(fastifyJwt, {
    secret: keyFor,
    decode: { complete: true },
    // Time is checked outside the cache, on the injected clock.
    verify: { complete: true, ignoreExpiration: true, ignoreNotBefore: true, extractToken },
  });

  const check = createTokenCheck({
    issuer: config.PUBLIC_URL,
    audience: config.JWT_AUDIENCE,
    now: clock.now,
    revocations: feed.list,
    isCaughtUp: feed.isCaughtUp,
    hasKey: keyring.has,
  });

  function checkSignature(request: FastifyRequest): Promise<SignedToken> {
    return request.jwtVerify<SignedToken>().catch((error: unknown) => {
      throw error instanceof AccessError ? error : new AccessError('token_invalid');
    });
  }

  return (request, options) =>
    options?.allowOutdated
      ? checkSignature(request).then((signed) => readClaims(signed, config.PUBLIC_URL, config.JWT_AUDIENCE))
      : check(extractToken(request), () => checkSignature(request));
}
