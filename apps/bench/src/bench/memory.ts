import { setTimeout as sleep } from 'node:timers/promises';
import { load, percentile } from '../support/load.js';
import { memoryMb } from '../support/servers.js';
import { logins, refreshes, serve, tokenChecks } from '../support/traffic.js';

const SOAK_SECONDS = Number(process.env.SOAK_SECONDS ?? 300);

export async function benchMemory(report, database) {
  const server = await serve(database);
  const { port, pid } = server;
  await sleep(5000);
  const idle = memoryMb(pid);

  // Every new token is checked, so the cache fills and turns over.
  const users = await server.accessTokens(1000);
  let turn = 0;
  const keep = ({ user, accessToken }) => users.splice(turn++ % users.length, 1, { id: user.id, token: accessToken });
  const checkNewest = () => tokenChecks('/api/auth/verify', [users[Math.floor(Math.random() * users.length)]])();
  const samples = [];
  const sampling = setInterval(() => samples.push(memoryMb(pid)), 1000);
  await Promise.all([
    load({ port, seconds: SOAK_SECONDS, next: checkNewest }),
    load({ port, seconds: SOAK_SECONDS, next: refreshes(server.refreshTokens, keep), connections: 16 }),
    load({ port, seconds: SOAK_SECONDS, next: logins(server.userCount), connections: 4 }),
  ]).finally(() => clearInterval(sampling));
  await server.stop();

  const fifth = (n) => percentile(samples.slice((n * samples.length) / 5, ((n + 1) * samples.length) / 5), 0.5);
  const medians = [0, 1, 2, 3, 4].map(fifth);
  const peak = Math.max(...samples);
  report.table('Server memory (RSS), MB', {
    idle,
    ...Object.fromEntries(medians.map((mb, n) => [`soak, part ${n + 1} of 5`, mb])),
    peak,
  });
  report.atMost('Memory idle, MB', idle, 150);
  report.atMost('Memory under load, MB', peak, 350);
  report.atMost('Memory: last fifth of the soak ÷ third', medians[4] / medians[2], 1.05);
}
