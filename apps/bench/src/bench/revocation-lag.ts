import { setTimeout as sleep } from 'node:timers/promises';
import type { Settings } from '@keyturn/api/testing/processes';
import { createVerifier } from '@keyturn/verify';
import type { Report } from '../support/report.js';
import type { SeededServer } from '../support/seeded.js';
import { ISSUER, keyturn, newServiceKey, redis } from '../support/servers.js';
import { percentile } from '../support/statistics.js';

const LOGOUTS = 150;

async function msUntil(startedAt: number, isRefused: () => Promise<boolean>): Promise<number> {
  while (!(await isRefused())) {
    if (performance.now() - startedAt > 5000) throw new Error('A revoked token is still accepted');
    await sleep(1);
  }
  return performance.now() - startedAt;
}

/** From sending the logout to the first instance, until the second refuses, and a verifier that follows the second. */
async function measure(server: SeededServer, settings: Settings): Promise<{ p50: number; p99: number }> {
  const [first, second, serviceKey] = await Promise.all([
    keyturn(settings),
    keyturn(settings),
    newServiceKey(settings),
  ]);
  const verifier = createVerifier({ issuer: ISSUER, baseUrl: second.url, serviceKey });
  await verifier.ready();
  const times: number[] = [];
  for (const refreshToken of server.refreshTokens.splice(0, LOGOUTS)) {
    const { accessToken: token } = (await first.refresh(refreshToken)).body;
    const { sid } = await verifier.verify(token);
    if (!sid || (await second.verify(token)) !== 200) throw new Error('A live token was refused');
    const startedAt = performance.now();
    const [, ...lags] = await Promise.all([
      first.logout(refreshToken),
      msUntil(startedAt, async () => (await second.verify(token)) === 'token_revoked'),
      msUntil(startedAt, () =>
        verifier.verify(token).then(
          () => false,
          (error) => error.code === 'token_revoked',
        ),
      ),
    ]);
    times.push(Math.max(...lags));
  }
  await verifier.close();
  await Promise.all([first.stop(), second.stop()]);
  return { p50: percentile(times, 0.5), p99: percentile(times, 0.99) };
}

export async function benchRevocationLag(report: Report, server: SeededServer): Promise<void> {
  const rows = {
    'LISTEN/NOTIFY': await measure(server, server.settings),
    Redis: await measure(server, { ...server.settings, REDIS_URL: (await redis()).url }),
  };
  report.table('Logout until a second instance and a verifier refuse, ms', rows);
  for (const [name, { p99 }] of Object.entries(rows)) report.atMost(`Revocation p99 by ${name}, ms`, p99, 100);
}
