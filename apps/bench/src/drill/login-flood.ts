import { setTimeout as sleep } from 'node:timers/promises';
import { load, percentile } from '../support/load.js';
import { memoryMb, postgres } from '../support/servers.js';
import { logins, refreshes, seededDatabase, serve, tokenChecks } from '../support/traffic.js';

const [AT_ONCE, ROUNDS, SECONDS] = [200, 5, 2];

export async function drillLoginFlood(report) {
  const server = await serve(await seededDatabase(await postgres(), 10_000));
  const { port } = server;
  const checks = tokenChecks('/api/auth/verify', await server.accessTokens(1000));
  const refresh = refreshes(server.refreshTokens);
  const probe = async () => ({
    verify: (await load({ port, seconds: SECONDS, next: checks })).p99,
    refresh: (await load({ port, seconds: SECONDS / 2, next: refresh, connections: 4 })).p99,
  });
  const times = { 200: [], 503: [] };
  const nextLogin = logins(server.userCount, (status) => status === 503);
  let [isFlooding, peakMb] = [false, 0];

  /** Comes straight back after a success, and after a refusal when Retry-After says. */
  async function flooder() {
    while (isFlooding) {
      const call = nextLogin();
      let [status, isSent] = [0, false];
      const check = (given, body) => {
        status = given;
        return call.check(given, body);
      };
      const next = () => {
        const isFirst = !isSent;
        isSent = true;
        return isFirst && { bytes: call.bytes, check };
      };
      const { p50 } = await load({ port, seconds: 60, connections: 1, next });
      times[status].push(p50);
      if (status === 503) await sleep(1000);
    }
  }

  await probe();
  const [quiet, flooded] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    quiet.push(await probe());
    isFlooding = true;
    const flood = Promise.all(Array.from({ length: AT_ONCE }, flooder));
    flooded.push(await probe());
    peakMb = Math.max(peakMb, memoryMb(server.pid));
    isFlooding = false;
    await flood;
  }

  const median = (rounds, field) =>
    percentile(
      rounds.map((round) => round[field]),
      0.5,
    );
  const p99s = (rounds) => ({
    'verify p99, ms': median(rounds, 'verify'),
    'refresh p99, ms': median(rounds, 'refresh'),
  });
  report.table(`A flood of ${AT_ONCE} logins at once`, { quiet: p99s(quiet), flooded: p99s(flooded) });
  const replies = (list) => ({
    count: list.length,
    'p50, ms': percentile(list, 0.5),
    'p99, ms': percentile(list, 0.99),
  });
  report.table('Replies to the flood', { 200: replies(times[200]), 503: replies(times[503]) });
  report.atMost("Verify's p99, flooded ÷ quiet", median(flooded, 'verify') / median(quiet, 'verify'), 5);
  report.atMost('p99 of a refusal, ms', percentile(times[503], 0.99), 1000);
  report.atMost('Memory in the flood, MB', peakMb, 350);
}
