import { interleave } from '../support/load.js';
import { ISSUER, newServiceKey, redis, script } from '../support/servers.js';
import { tokenChecks } from '../support/traffic.js';
import { fillCookieCache, startBetterAuth, withCookies } from './better-auth.js';

/** More than the cache holds, so that going round them never hits it. */
const UNSEEN_TOKENS = 21_000;

export async function benchChecks(report, postgres, server) {
  const all = await server.accessTokens(1000 + UNSEEN_TOKENS);
  const [users, unseen] = [all.slice(0, 1000), all.slice(1000)];
  const sample = await server.get('/api/auth/verify', users[0].token);
  const claims = sample.body;
  const identity = Object.fromEntries([...sample.headers].filter(([name]) => /^x-(user|session)/.test(name)));
  const sameReply = users.map(({ token }) => ({ token, id: claims.sub }));

  const verifierOptions = { issuer: ISSUER, baseUrl: server.url, serviceKey: await newServiceKey(server.settings) };
  const [canned, bare, bareWithIdentity, guarded, express, betterAuth, cached] = await Promise.all([
    script('servers/canned.js', { claims }),
    script('servers/fastify.js', { claims }),
    script('servers/fastify.js', { claims, headers: identity }),
    script('servers/fastify.js', { verifierOptions }),
    script('peers/express-deny-list.js', { claims, redisUrl: (await redis()).url }),
    startBetterAuth(postgres),
    startBetterAuth(postgres, { cookieCache: true }),
  ]);
  await fillCookieCache(cached);
  const on = ({ port }, tokens, path = '/') => ({ port, next: tokenChecks(path, tokens) });
  const session = (peer) => withCookies(peer, 'get-session', (body, user) => body.includes(user.id));

  const results = await interleave({
    'Generator alone': on(canned, sameReply),
    'Bare Fastify, with identity headers': on(bareWithIdentity, sameReply),
    '/api/auth/verify': on(server, users, '/api/auth/verify'),
    'Bare Fastify': on(bare, sameReply),
    '@keyturn/verify': on(guarded, users),
    'Express, jsonwebtoken, Redis': on(express, express.users),
    'Better Auth get-session': session(betterAuth),
    'Better Auth, cookie cache': session(cached),
  });
  // Apart, because these push the other tokens out of the cache.
  const firstSeen = await interleave(
    {
      '/api/auth/verify, first seen': on(server, unseen, '/api/auth/verify'),
      '@keyturn/verify, first seen': on(guarded, unseen),
    },
    { rounds: 5 },
  );
  report.table('Checked requests, with 100,000 live revocations', { ...results, ...firstSeen });

  for (const [ours, itsBare] of [
    ['/api/auth/verify', 'Bare Fastify, with identity headers'],
    ['@keyturn/verify', 'Bare Fastify'],
  ]) {
    for (const [other, bound] of [
      [itsBare, 0.8],
      ['Better Auth get-session', 35],
      ['Express, jsonwebtoken, Redis', 3.5],
    ]) {
      report.atLeast(`${ours} ÷ ${other}`, results[ours].perSecond / results[other].perSecond, bound);
    }
  }
}
