import { setTimeout as sleep } from 'node:timers/promises';
import { newEmail, PASSWORD, query } from '@keyturn/api/testing/processes';
import type { User } from '@keyturn/client';
import type { Keyturn } from '../support/servers.js';
import { anyOf } from '../support/statistics.js';
import { clientWith } from './client.js';

/** By name. Each says whether it accepts a token. */
export type Checkers = Record<string, (token: string) => Promise<boolean>>;

export type Counts = Record<
  'writesAcknowledged' | 'logouts' | 'failedCalls' | 'writesLost' | 'honestSignedOut' | 'revokedAccepted',
  number
>;

interface Scene {
  databaseUrl: string;
  refreshTokens: string[];
  instances: [Keyturn, Keyturn];
  checkers: Checkers;
  /** How long that checker may take to refuse a revoked token. */
  boundMs(checker: string): number;
}

/**
 * Users who edit their profile and refresh, and others who register and sign out, each request to either instance.
 * Returns the function that stops them and counts the harm.
 */
export function startMixedTraffic({
  databaseUrl,
  refreshTokens,
  instances,
  checkers,
  boundMs,
}: Scene): () => Promise<Counts> {
  const counts: Counts = {
    writesAcknowledged: 0,
    logouts: 0,
    failedCalls: 0,
    writesLost: 0,
    honestSignedOut: 0,
    revokedAccepted: 0,
  };
  const lastWrite = new Map<string, number>();
  const [registered, loggedOut]: [string[], string[]] = [[], []];
  const probes: Promise<void>[] = [];
  const balanced: typeof fetch = (input, init) => {
    const url = new URL(new URL(input instanceof Request ? input.url : input).pathname, anyOf(instances).url);
    return fetch(input instanceof Request ? new Request(url, input) : url, init);
  };
  let isRunning = true;

  async function repeat(step: () => Promise<void>): Promise<void> {
    while (isRunning) {
      await step().catch(() => counts.failedCalls++);
      await sleep(50);
    }
  }

  async function honestUser(refreshToken: string): Promise<void> {
    const auth = clientWith(refreshToken, instances[0].url, balanced);
    let version = 0;
    await repeat(async () => {
      const sent = ++version;
      lastWrite.set((await auth.request<User>('PATCH', '/api/me', { name: `${sent}` })).id, sent);
      counts.writesAcknowledged++;
    });
    for (let tries = 0; tries < 5; tries++) {
      await auth.refresh().catch(() => {});
      if (auth.getState().status !== 'reconnecting') break;
    }
    if (auth.getState().status !== 'signed-in') counts.honestSignedOut++;
  }

  async function probe(name: string, token: string): Promise<void> {
    await sleep(boundMs(name));
    if (await checkers[name]?.(token).catch(() => false)) counts.revokedAccepted++;
  }

  async function visitor(): Promise<void> {
    const email = newEmail();
    const { accessToken, refreshToken } = await anyOf(instances).signUp({ email, password: PASSWORD });
    registered.push(email);
    counts.writesAcknowledged++;
    if ((await anyOf(instances).logout(refreshToken)).status !== 204) throw new Error('Not acknowledged');
    loggedOut.push(email);
    counts.logouts++;
    for (const name of Object.keys(checkers)) probes.push(probe(name, accessToken));
  }

  const workers = [...refreshTokens.map(honestUser), repeat(visitor), repeat(visitor)];
  return async function finish() {
    isRunning = false;
    await Promise.all(workers);
    await Promise.all(probes);
    const rows = await query<{ id: string; email: string; name: string | null; endReason: string | null }>(
      databaseUrl,
      'SELECT u.id, email, name, "endReason" FROM "User" u JOIN "Session" s ON s."userId" = u.id',
    );
    const [byId, byEmail] = [new Map(rows.map((row) => [row.id, row])), new Map(rows.map((row) => [row.email, row]))];
    counts.writesLost =
      [...lastWrite].filter(([id, version]) => !(Number(byId.get(id)?.name) >= version)).length +
      registered.filter((email) => !byEmail.has(email)).length +
      loggedOut.filter((email) => !byEmail.get(email)?.endReason).length;
    return counts;
  };
}
