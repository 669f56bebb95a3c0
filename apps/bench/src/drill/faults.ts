import { setTimeout as sleep } from 'node:timers/promises';
import { startRelay } from '@keyturn/api/testing/processes';
import { createVerifier } from '@keyturn/verify';
import { atEnd } from '../support/cleanup.js';
import type { Report } from '../support/report.js';
import { seededDatabase } from '../support/seeded.js';
import * as servers from '../support/servers.js';
import { type Checkers, type Counts, startMixedTraffic } from './mixed-traffic.js';

const USERS = 20;
/** Lowered from 30, so that a fault of a few seconds reaches it. */
const STALENESS_SECONDS = 2;

export async function drillFaults(report: Report): Promise<void> {
  const [postgres, redis] = [await servers.postgres(), await servers.redis()];
  const database = await seededDatabase(postgres, 5 * USERS);
  // Tokens expire all the time, and there is no grace window. Registrations from one address would meet their limit.
  const settings = servers.settingsFor(database.databaseUrl, {
    REDIS_URL: redis.url,
    ACCESS_TOKEN_TTL: '5s',
    REFRESH_GRACE: '0',
    REVOCATION_MAX_STALENESS: `${STALENESS_SECONDS}`,
    REGISTRATIONS_PER_HOUR: '100000',
  });
  const instances = await Promise.all([servers.keyturn(settings), servers.keyturn(settings)]);
  const relay = await startRelay(instances[1].url);
  const serviceKey = await servers.newServiceKey(settings);
  const verifier = createVerifier({
    issuer: servers.ISSUER,
    baseUrl: relay.url,
    serviceKey,
    maxStalenessSeconds: STALENESS_SECONDS,
    onError() {},
  });
  atEnd(relay.close);
  atEnd(verifier.close);
  await verifier.ready();

  async function restart(index: 0 | 1, signal: NodeJS.Signals): Promise<void> {
    await instances[index].stop(signal);
    instances[index] = await servers.keyturn({ ...settings, PORT: instances[index].port });
  }

  // Each fault, and whom it cuts off. Those may accept a revoked token up to the staleness limit, and the others for a second.
  const faults: Record<string, [cause: () => Promise<unknown>, cutOff: string[]]> = {
    'Kill an instance': [() => restart(0, 'SIGKILL'), []],
    'Restart PostgreSQL': [postgres.restart, ['first', 'second', 'verifier']],
    'Stop Redis': [
      () =>
        redis
          .stop()
          .then(() => sleep(5000))
          .then(redis.start),
      [],
    ],
    'Stall the revocation stream': [() => sleep(5000, relay.silence()), ['verifier']],
    'Rolling restart': [() => restart(0, 'SIGTERM').then(() => restart(1, 'SIGTERM')), ['verifier']],
  };
  const checkers: Checkers = {
    first: async (token) => (await instances[0].verify(token)) === 200,
    second: async (token) => (await instances[1].verify(token)) === 200,
    verifier: (token) => verifier.verify(token).then(() => true),
  };

  const rows: Record<string, Counts> = {};
  for (const [name, [cause, cutOff]] of Object.entries(faults)) {
    const boundMs = (checker: string): number => (cutOff.includes(checker) ? STALENESS_SECONDS : 1) * 1000;
    const refreshTokens = database.refreshTokens.splice(0, USERS);
    const finish = startMixedTraffic({
      databaseUrl: database.databaseUrl,
      refreshTokens,
      instances,
      checkers,
      boundMs,
    });
    // The fault arrives as the first tokens are being refreshed.
    await sleep(3700);
    await cause();
    await sleep(5000);
    rows[name] = await finish();
  }

  report.table('Faults under mixed traffic', rows);
  const all = Object.values(rows);
  report.atLeast('Fewest logouts in one fault', Math.min(...all.map((row) => row.logouts)), 10);
  for (const field of ['writesLost', 'honestSignedOut', 'revokedAccepted'] as const) {
    report.atMost(
      field,
      all.reduce((sum, row) => sum + row[field], 0),
      0,
    );
  }
}
