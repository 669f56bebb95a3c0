import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '../support/report.js';
import { seededDatabase } from '../support/seeded.js';
import { keyturn, postgres, settingsFor } from '../support/servers.js';
import { clientWith } from './client.js';

const [CLIENTS, EACH, KILLS, DEADLINE_MS] = [200, 50, 10, 480_000];

/** With no grace window, so that only the Idempotency-Key can save a session. */
export async function drillLostReplies(report: Report): Promise<void> {
  const database = await seededDatabase(await postgres(), CLIENTS);
  const settings = settingsFor(database.databaseUrl, { REFRESH_GRACE: '0' });
  let server = await keyturn(settings);
  const counts = { refreshes: 0, repliesLost: 0, connectionFailures: 0, kills: 0, wrongSignOuts: 0 };
  const deadline = performance.now() + DEADLINE_MS;
  let running = CLIENTS;

  async function lossyFetch(url: string | URL | Request, init?: RequestInit): Promise<Response> {
    const reply = await fetch(url, init).catch((error) => {
      counts.connectionFailures++;
      throw error;
    });
    if (Math.random() >= 0.2) return reply;
    counts.repliesLost++;
    await reply.body?.cancel();
    throw new TypeError('The reply was lost');
  }

  async function keepRefreshing(refreshToken: string): Promise<void> {
    const auth = clientWith(refreshToken, server.url, lossyFetch);
    for (let done = 0; done < EACH && performance.now() < deadline; ) {
      await auth.refresh().catch(() => {});
      const { status } = auth.getState();
      if (status === 'signed-out') {
        counts.wrongSignOuts++;
        return;
      }
      if (status !== 'signed-in') continue;
      done++;
      counts.refreshes++;
    }
  }

  async function keepKilling(): Promise<void> {
    while (counts.kills < KILLS && running > 0) {
      await sleep(5);
      if (counts.refreshes < ((counts.kills + 1) * CLIENTS * EACH) / (KILLS + 1)) continue;
      await server.stop('SIGKILL');
      counts.kills++;
      server = await keyturn({ ...settings, PORT: server.port });
    }
  }

  await Promise.all([
    keepKilling(),
    ...database.refreshTokens.map((token) => keepRefreshing(token).finally(() => running--)),
  ]);
  report.table('Lost replies and SIGKILL', counts);
  report.atLeast('Refreshes completed', counts.refreshes, CLIENTS * EACH);
  report.atLeast('Kills', counts.kills, KILLS);
  report.atMost('Wrong sign-outs', counts.wrongSignOuts, 0);
}
