import { randomUUID } from 'node:crypto';
import { adoptSessions, createDatabase, PASSWORD, query, seededEmail, seedUsers } from '@keyturn/api/testing';
import { cycle, httpRequest, load } from './load.js';
import { keyturn, settingsFor } from './servers.js';

/** Every reply must be a 200 that names the token's own user. */
export function tokenChecks(path, users) {
  return cycle(
    users.map(({ id, token }) => ({
      bytes: httpRequest('GET', path, { authorization: `Bearer ${token}` }),
      check: (status, body) => status === 200 && body.includes(id),
    })),
  );
}

/** Each session waits its turn, and every reply must carry a new refresh token, which the session sends next. */
export function refreshes(tokens, onGrant = (_grant) => {}) {
  let turn = 0;
  return () => {
    const index = turn++ % tokens.length;
    const refreshToken = tokens[index];
    return {
      bytes: httpRequest('POST', '/api/auth/refresh', { 'idempotency-key': randomUUID() }, { refreshToken }),
      check(status, body) {
        const grant = JSON.parse(body);
        tokens[index] = grant.refreshToken;
        onGrant(grant);
        return status === 200 && grant.refreshToken !== refreshToken && !!grant.accessToken;
      },
    };
  };
}

export function logins(userCount, accept = (_status) => false) {
  return () => {
    const n = 2 + Math.floor(Math.random() * (userCount - 2));
    const email = seededEmail(n % 1000 === 1 ? n + 1 : n);
    return {
      bytes: httpRequest('POST', '/api/auth/login', {}, { email, password: PASSWORD, delivery: 'body' }),
      check: (status, body) => accept(status) || (status === 200 && body.includes(email)),
    };
  };
}

export async function seededDatabase(postgres, userCount) {
  const url = await createDatabase(postgres.url);
  await seedUsers(url, userCount);
  return { url, userCount, refreshTokens: await adoptSessions(url, Math.min(userCount, 10_000)) };
}

export function addRevocations(url, count) {
  return query(
    url,
    `INSERT INTO "Revocation" (kind, target, "expiresAt") SELECT 'session', gen_random_uuid(), now() + interval '1h' FROM generate_series(1, ${count})`,
  );
}

export async function serve(database) {
  const settings = settingsFor(database.url);
  const server = await keyturn(settings);

  /** Live access tokens, from real refreshes. */
  async function accessTokens(count) {
    const users = [];
    const refresh = refreshes(database.refreshTokens, ({ user, accessToken }) =>
      users.push({ id: user.id, token: accessToken }),
    );
    await load({ port: server.port, seconds: 120, next: () => users.length < count && refresh() });
    return users.slice(0, count);
  }
  return { ...server, ...database, url: server.url, databaseUrl: database.url, settings, accessTokens };
}
