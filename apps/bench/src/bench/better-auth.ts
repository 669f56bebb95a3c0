import { createDatabase, PASSWORD, type Postgres } from '@keyturn/api/testing/processes';
import { cycle, httpRequest, type Traffic } from '../support/load.js';
import { type Script, script } from '../support/servers.js';

interface PeerUser {
  id: string;
  email: string;
  cookie: string;
}

export type BetterAuth = Script<{ users: PeerUser[] }>;

export async function startBetterAuth(
  postgres: Postgres,
  options: { cookieCache?: boolean; withJwt?: boolean } = {},
): Promise<BetterAuth> {
  const databaseUrl = await createDatabase(postgres.url);
  const peer: BetterAuth = await script('peers/better-auth.js', { databaseUrl, password: PASSWORD, ...options });
  // The first call makes the signing key, and rivals would make one each.
  if (options.withJwt) await fetch(`${peer.url}/api/auth/token`, { headers: { cookie: peer.users[0]?.cookie ?? '' } });
  if (options.cookieCache) for (const user of peer.users) await addCacheCookie(peer.url, user);
  return peer;
}

async function addCacheCookie(url: string, user: PeerUser): Promise<void> {
  const reply = await fetch(`${url}/api/auth/get-session`, { headers: { cookie: user.cookie } });
  await reply.text();
  const cookie = reply.headers.getSetCookie().find((line) => line.includes('session_data'));
  if (!cookie) throw new Error('Better Auth set no cache cookie');
  user.cookie += `; ${cookie.split(';')[0]}`;
}

function withCookies({ port, users }: BetterAuth, path: string, expected: (user: PeerUser) => string): Traffic {
  const calls = users.map((user) => ({
    bytes: httpRequest('GET', `/api/auth/${path}`, { cookie: user.cookie }),
    check: (status: number, body: string) => status === 200 && body.includes(expected(user)),
  }));
  return { port, next: cycle(calls) };
}

export const sessionChecksOn = (peer: BetterAuth): Traffic => withCookies(peer, 'get-session', (user) => user.id);

export const tokenRequestsOn = (peer: BetterAuth): Traffic => withCookies(peer, 'token', () => '"token":"ey');

export function loginsOn({ port, users }: BetterAuth): Traffic {
  const calls = users.map(({ id, email }) => ({
    bytes: httpRequest('POST', '/api/auth/sign-in/email', {}, { email, password: PASSWORD }),
    check: (status: number, body: string) => status === 200 && body.includes(id),
  }));
  return { port, next: cycle(calls), connections: 4 };
}
