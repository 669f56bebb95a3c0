import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  AUTH_SECRET,
  callerFor,
  freePort,
  runKeyturn,
  startKeyturn,
  startPostgres,
  startRedis,
} from '@keyturn/api/testing';
import { atEnd } from './cleanup.js';

const pathTo = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

export const ISSUER = 'http://auth.test';

/** Production settings: the defaults, with limits on and the log at info. */
export const settingsFor = (DATABASE_URL, more = {}) => ({ DATABASE_URL, AUTH_SECRET, PUBLIC_URL: ISSUER, ...more });

export async function keyturn(settings) {
  const server = await startKeyturn(settings);
  atEnd(server.stop);
  return { ...server, ...callerFor(server.url) };
}

export async function postgres() {
  const started = await startPostgres();
  atEnd(started.close);
  return started;
}

export async function redis() {
  const started = await startRedis();
  atEnd(started.stop);
  return started;
}

export async function newServiceKey(settings) {
  return (await runKeyturn(['service-keys', 'create', `bench-${await freePort()}`], settings)).stdout.trim();
}

/** One of the scripts in peers/ or servers/, with what it reports when it is ready. */
export async function script(relative, options) {
  if (relative.startsWith('peers/') && !existsSync(pathTo('peers/node_modules'))) {
    execFileSync('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], {
      cwd: pathTo('peers'),
      stdio: ['ignore', 2, 2],
    });
  }
  const port = await freePort();
  const child = fork(pathTo(relative), [JSON.stringify({ ...options, port })], {
    execArgv: [],
    env: { NODE_ENV: 'production' },
  });
  atEnd(() => child.kill());
  const [report] = await Promise.race([once(child, 'message'), once(child, 'exit').then(() => [undefined])]);
  if (!report) throw new Error(`${relative} did not start.`);
  return { ...report, port, url: `http://127.0.0.1:${port}` };
}

export function memoryMb(pid) {
  return (Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])) * 1024) / 1e6;
}
