import { randomUUID } from 'node:crypto';
import { PASSWORD, seededEmail } from '@keyturn/api/testing/processes';
import type { Grant } from '@keyturn/common';
import { type Call, cycle, httpRequest, type Traffic } from './load.js';

/** An access token, and the id that the reply to it must name. */
export interface Bearer {
  id: string;
  token: string;
}

export const bearerOf = ({ user, accessToken = '' }: Grant): Bearer => ({ id: user.id, token: accessToken });

export function tokenCheck(path: string, { id, token }: Bearer): Call {
  return {
    bytes: httpRequest('GET', path, { authorization: `Bearer ${token}` }),
    check: (status, body) => status === 200 && body.includes(id),
  };
}

export function tokenChecks(path: string, bearers: Bearer[]): Traffic['next'] {
  return cycle(bearers.map((bearer) => tokenCheck(path, bearer)));
}

/** Each session waits its turn, and every reply must carry a new refresh token, which the session sends next. */
export function refreshes(tokens: string[], onGrant?: (grant: Grant) => unknown): () => Call {
  let turn = 0;
  return () => {
    const index = turn++ % tokens.length;
    const refreshToken = tokens[index];
    return {
      bytes: httpRequest('POST', '/api/auth/refresh', { 'idempotency-key': randomUUID() }, { refreshToken }),
      check(status, body) {
        const grant: Grant = JSON.parse(body);
        if (status !== 200 || !grant.accessToken || !grant.refreshToken) return false;
        tokens[index] = grant.refreshToken;
        onGrant?.(grant);
        return grant.refreshToken !== refreshToken;
      },
    };
  };
}

/** As a random seeded user who is not disabled. */
export function logins(userCount: number): () => Call {
  return () => {
    const n = 2 + Math.floor(Math.random() * (userCount - 2));
    const email = seededEmail(n % 1000 === 1 ? n + 1 : n);
    return {
      bytes: httpRequest('POST', '/api/auth/login', {}, { email, password: PASSWORD, delivery: 'body' }),
      check: (status, body) => status === 200 && body.includes(email),
    };
  };
}
