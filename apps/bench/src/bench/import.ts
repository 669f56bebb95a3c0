import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import {
  createDatabase,
  type Postgres,
  runKeyturn,
  seededEmail,
  temporaryFolder,
} from '@keyturn/api/testing/processes';
import { atEnd } from '../support/cleanup.js';
import type { Report } from '../support/report.js';
import { settingsFor } from '../support/servers.js';

const HASH = `$2b$10$${'a'.repeat(53)}`;
/** Makes the command report its own peak memory as it ends. */
const REPORT_PEAK =
  "--import=data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function* linesOf(format: string, count: number): Generator<string> {
  if (format === 'CSV') yield 'id,email,password_hash,name,email_verified\n';
  for (let n = 0; n < count; n++) {
    const user = {
      id: crypto.randomUUID(),
      email: seededEmail(n),
      password_hash: HASH,
      name: `Name ${n.toString(36)}`,
      email_verified: true,
    };
    yield `${format === 'CSV' ? Object.values(user).join() : JSON.stringify(user)}\n`;
  }
}

export async function benchImport(report: Report, postgres: Postgres): Promise<void> {
  const folder = temporaryFolder();
  atEnd(folder.remove);
  const rows: Record<string, { seconds: number; peakMb: number }> = {};
  for (const [format, count] of [
    ['CSV', 100_000],
    ['CSV', 1_000_000],
    ['JSON Lines', 1_000_000],
  ] as const) {
    const path = join(folder.path, 'users');
    await pipeline(linesOf(format, count), createWriteStream(path));
    const settings = settingsFor(await createDatabase(postgres.url), { NODE_OPTIONS: REPORT_PEAK });
    const startedAt = performance.now();
    const { stdout, stderr } = await runKeyturn(['users', 'import', path], settings);
    if (!stdout.startsWith(`Imported: ${count}\n`)) throw new Error(stdout + stderr);
    const name = `${count.toLocaleString('en')} from ${format}`;
    rows[name] = { seconds: (performance.now() - startedAt) / 1000, peakMb: (Number(stderr) * 1024) / 1e6 };
    if (count === 100_000) report.atMost(`Import of ${name}, s`, rows[name].seconds, 30);
    else report.atMost(`Import of ${name}, MB`, rows[name].peakMb, 300);
  }
  report.table('Import', rows);
}
