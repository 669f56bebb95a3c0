import type { IncomingMessage, ServerResponse } from 'node:http';
import { AccessError, bearerToken, type Claims, problemReply, type Requirement } from '@keyturn/common/tokens';
import type { Verifier } from './verifier.js';

declare global {
  namespace Express {
    interface Request {
      /** Set by `requireAuth`. */
      claims: Claims;
    }
  }
}

/**
 * Middleware that lets in only a valid bearer token that meets the requirement.
 * @example app.get('/reports', requireAuth(verifier, { role: 'admin' }), (req, res) => res.json(req.claims));
 */
export function requireAuth(
  verifier: Verifier,
  requirement?: Requirement,
): (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void {
  return (request, response, next) => {
    verifier.verify(bearerToken(request.headers.authorization), requirement).then(
      (claims) => {
        Object.assign(request, { claims });
        next();
      },
      (error: unknown) => {
        if (!(error instanceof AccessError)) return next(error);
        const { status, headers, body } = problemReply(error);
        response.writeHead(status, headers).end(body);
      },
    );
  };
}
