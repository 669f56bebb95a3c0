import { availableParallelism } from 'node:os';
import { PASSWORD } from '@keyturn/api/testing';
import argon2 from 'argon2';
import { cycle, httpRequest, interleave, percentile } from '../support/load.js';
import { logins, refreshes } from '../support/traffic.js';
import { startBetterAuth, withCookies } from './better-auth.js';

const LOGIN_CONNECTIONS = 8;

function compare(report, what, results, other, bound) {
  report.table(what, results);
  const { perSecond } = results['Keyturn, 100,000 users'];
  report.atLeast(`${what} ÷ ${other}`, perSecond / results[other].perSecond, bound);
  const large = results['Keyturn, 1,000,000 users'];
  if (large) report.atMost(`${what}: cost at 1,000,000 ÷ at 100,000`, perSecond / large.perSecond, 1.25);
}

const atBothSizes = (small, large, contender) => ({
  'Keyturn, 100,000 users': contender(small),
  ...(large && { 'Keyturn, 1,000,000 users': contender(large) }),
});

export async function benchRefreshes(report, postgres, small, large) {
  const peer = await startBetterAuth(postgres, { withJwt: true });
  // Its first call makes the signing key, and rivals would make one each.
  await fetch(`${peer.url}/api/auth/token`, { headers: { cookie: peer.users[0].cookie } });
  const results = await interleave(
    {
      ...atBothSizes(small, large, ({ port, refreshTokens }) => ({ port, next: refreshes(refreshTokens) })),
      'Better Auth token': withCookies(peer, 'token', (body) => body.includes('"token":"ey')),
    },
    { rounds: 7, seconds: 1 },
  );
  compare(report, 'Refresh', results, 'Better Auth token', 5);
}

async function argon2Alone(hash, seconds) {
  const [latencies, startedAt] = [[], performance.now()];
  async function keepVerifying() {
    for (let sentAt = performance.now(); sentAt < startedAt + seconds * 1000; sentAt = performance.now()) {
      if (!(await argon2.verify(hash, PASSWORD))) throw new Error('Wrong result');
      latencies.push(performance.now() - sentAt);
    }
  }
  // As many as the server runs at once. More would be slower, and so flatter the server.
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 3) }, keepVerifying));
  const perSecond = (latencies.length * 1000) / (performance.now() - startedAt);
  return { perSecond, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99), generatorLoad: 0 };
}

export async function benchLogins(report, postgres, small, large) {
  const peer = await startBetterAuth(postgres);
  const hash = await argon2.hash(PASSWORD, { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
  const peerLogins = peer.users.map(({ id, email }) => ({
    bytes: httpRequest('POST', '/api/auth/sign-in/email', {}, { email, password: PASSWORD }),
    check: (status, body) => status === 200 && body.includes(id),
  }));
  const results = await interleave(
    {
      ...atBothSizes(small, large, ({ port, userCount }) => ({
        port,
        next: logins(userCount),
        connections: LOGIN_CONNECTIONS,
      })),
      'argon2 verify alone': (seconds) => argon2Alone(hash, seconds),
      'Better Auth (scrypt)': { port: peer.port, next: cycle(peerLogins), connections: 4 },
    },
    { rounds: 7, seconds: 1 },
  );
  compare(report, 'Login', results, 'argon2 verify alone', 0.9);
}
