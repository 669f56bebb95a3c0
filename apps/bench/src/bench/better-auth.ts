import { createDatabase, PASSWORD } from '@keyturn/api/testing';
import { cycle, httpRequest } from '../support/load.js';
import { script } from '../support/servers.js';

export async function startBetterAuth(postgres, options = {}) {
  return script('peers/better-auth.js', {
    databaseUrl: await createDatabase(postgres.url),
    password: PASSWORD,
    ...options,
  });
}

export function withCookies({ port, users }, path, check) {
  const calls = users.map((user) => ({
    bytes: httpRequest('GET', `/api/auth/${path}`, { cookie: user.cookie }),
    check: (status, body) => status === 200 && check(body, user),
  }));
  return { port, next: cycle(calls) };
}

export async function fillCookieCache({ url, users }) {
  async function fill(user) {
    const reply = await fetch(`${url}/api/auth/get-session`, { headers: { cookie: user.cookie } });
    await reply.text();
    user.cookie += `; ${
      reply.headers
        .getSetCookie()
        .find((line) => line.includes('session_data'))
        .split(';')[0]
    }`;
  }
  for (let start = 0; start < users.length; start += 25) await Promise.all(users.slice(start, start + 25).map(fill));
}
