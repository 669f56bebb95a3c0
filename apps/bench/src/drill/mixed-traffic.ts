import { setTimeout as sleep } from 'node:timers/promises';
import { newEmail, PASSWORD, query } from '@keyturn/api/testing';
import { clientWith } from './client.js';

/**
 * Users who edit their profile and refresh, and others who register and sign out, each request to either instance.
 * `checkers` each say whether they accept a token. `boundMs(name)` is how long that checker may take to refuse one.
 */
export function startMixedTraffic({ databaseUrl, refreshTokens, instances, checkers, boundMs }) {
  const counts = {
    writesAcknowledged: 0,
    logouts: 0,
    failedCalls: 0,
    writesLost: 0,
    honestSignedOut: 0,
    revokedAccepted: 0,
  };
  const [lastWrite, registered, loggedOut, probes] = [new Map(), [], [], []];
  const anyInstance = () => instances[Math.floor(Math.random() * instances.length)];
  const balanced = (input, init) => {
    const url = new URL(new URL(input.url ?? input).pathname, anyInstance().url);
    return fetch(input instanceof Request ? new Request(url, input) : url, init);
  };
  let isRunning = true;

  async function repeat(step) {
    while (isRunning) {
      await step().catch(() => counts.failedCalls++);
      await sleep(50);
    }
  }

  async function honestUser(refreshToken) {
    const auth = clientWith(refreshToken, instances[0].url, balanced);
    let version = 0;
    await repeat(async () => {
      const sent = ++version;
      lastWrite.set((await auth.request('PATCH', '/api/me', { name: `${sent}` })).id, sent);
      counts.writesAcknowledged++;
    });
    for (
      let tries = 0;
      tries < 5 &&
      !(await auth.refresh().then(
        () => true,
        () => false,
      ));
      tries++
    );
    if (auth.getState().status !== 'signed-in') counts.honestSignedOut++;
  }

  async function probe(name, token, ms) {
    await sleep(ms);
    if (await checkers[name](token).catch(() => false)) counts.revokedAccepted++;
  }

  async function visitor() {
    const email = newEmail();
    const { accessToken, refreshToken } = await anyInstance().signUp({ email, password: PASSWORD });
    registered.push(email);
    counts.writesAcknowledged++;
    if ((await anyInstance().logout(refreshToken)).status !== 204) throw new Error('Not acknowledged');
    loggedOut.push(email);
    counts.logouts++;
    for (const name of Object.keys(checkers)) probes.push(probe(name, accessToken, boundMs(name)));
  }

  const workers = [...refreshTokens.map(honestUser), repeat(visitor), repeat(visitor)];
  return async function finish() {
    isRunning = false;
    await Promise.all(workers);
    await Promise.all(probes);
    const rows = await query(
      databaseUrl,
      'SELECT u.id, email, name, "endReason" FROM "User" u JOIN "Session" s ON s."userId" = u.id',
    );
    const [byId, byEmail] = ['id', 'email'].map((field) => new Map(rows.map((row) => [row[field], row])));
    counts.writesLost =
      [...lastWrite].filter(([id, version]) => !(Number(byId.get(id)?.name) >= version)).length +
      registered.filter((email) => !byEmail.has(email)).length +
      loggedOut.filter((email) => !byEmail.get(email)?.endReason).length;
    return counts;
  };
}
