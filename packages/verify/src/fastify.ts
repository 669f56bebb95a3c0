import { AccessError, bearerToken, type Claims, problemReply, type Requirement } from '@keyturn/common/tokens';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Verifier } from './verifier.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set by `requireAuth`. */
    claims: Claims;
  }
}

/**
 * A hook that lets in only a valid bearer token that meets the requirement.
 * @example app.post('/notes', { onRequest: requireAuth(verifier, { permission: 'notes:write' }) }, (request) => request.claims.sub);
 */
export function requireAuth(
  verifier: Verifier,
  requirement?: Requirement,
): (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void {
  return (request, reply, done) => {
    verifier.verify(bearerToken(request.headers.authorization), requirement).then(
      (claims) => {
        request.claims = claims;
        done();
      },
      (error: Error) => {
        if (!(error instanceof AccessError)) return done(error);
        const { status, headers, body } = problemReply(error);
        reply.code(status).headers(headers).send(body);
      },
    );
  };
}
