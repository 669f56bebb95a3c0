import { setTimeout as sleep } from 'node:timers/promises';
import { type Call, load } from '../support/load.js';
import type { Report } from '../support/report.js';
import { seededDatabase, serve } from '../support/seeded.js';
import { memoryMb, postgres } from '../support/servers.js';
import { median, percentile } from '../support/statistics.js';
import { logins, refreshes, tokenChecks } from '../support/traffic.js';

const [AT_ONCE, ROUNDS, SECONDS] = [200, 5, 2];

/** The p99 of each, in ms. */
interface Probe {
  verify: number;
  refresh: number;
}

const medianOf = (probes: Probe[]): Probe => ({
  verify: median(probes.map((probe) => probe.verify)),
  refresh: median(probes.map((probe) => probe.refresh)),
});

const summarise = (times: number[]): object => ({
  count: times.length,
  'p50, ms': median(times),
  'p99, ms': percentile(times, 0.99),
});

export async function drillLoginFlood(report: Report): Promise<void> {
  const server = await serve(await seededDatabase(await postgres(), 10_000));
  const { port } = server;
  const checks = tokenChecks('/api/auth/verify', await server.accessTokens(1000));
  const refresh = refreshes(server.refreshTokens);
  const probe = async (): Promise<Probe> => ({
    verify: (await load({ port, next: checks }, SECONDS)).p99,
    refresh: (await load({ port, next: refresh, connections: 4 }, SECONDS / 2)).p99,
  });
  const [admitted, refused]: [number[], number[]] = [[], []];
  const nextLogin = logins(server.userCount);
  let [isFlooding, peakMb] = [false, 0];

  /** Comes straight back after a success, and after a refusal when Retry-After says. */
  async function flooder(): Promise<void> {
    while (isFlooding) {
      const { bytes, check } = nextLogin();
      let isRefused = false;
      const once: Call[] = [
        {
          bytes,
          check(status, body) {
            isRefused = status === 503;
            return isRefused || check(status, body);
          },
        },
      ];
      const { p50: ms } = await load({ port, connections: 1, next: () => once.pop() }, 60);
      (isRefused ? refused : admitted).push(ms);
      if (isRefused) await sleep(1000);
    }
  }

  await probe();
  const [quiet, flooded]: [Probe[], Probe[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    quiet.push(await probe());
    isFlooding = true;
    const flood = Promise.all(Array.from({ length: AT_ONCE }, flooder));
    flooded.push(await probe());
    peakMb = Math.max(peakMb, memoryMb(server.pid));
    isFlooding = false;
    await flood;
  }

  report.table(`p99 beside ${AT_ONCE} logins at once, ms`, { quiet: medianOf(quiet), flooded: medianOf(flooded) });
  report.table('Replies to the flood', { 200: summarise(admitted), 503: summarise(refused) });
  report.atMost("Verify's p99, flooded ÷ quiet", medianOf(flooded).verify / medianOf(quiet).verify, 5);
  report.atMost('p99 of a refusal, ms', percentile(refused, 0.99), 1000);
  report.atMost('Memory in the flood, MB', peakMb, 350);
}
