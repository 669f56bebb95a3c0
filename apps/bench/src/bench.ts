import { query } from '@keyturn/api/testing';
import { benchChecks } from './bench/checks.js';
import { benchImport } from './bench/import.js';
import { benchMemory } from './bench/memory.js';
import { benchPage } from './bench/page.js';
import { benchRevocationLag } from './bench/revocation-lag.js';
import { benchSearch } from './bench/search.js';
import { benchLogins, benchRefreshes } from './bench/sign-ins.js';
import { withCleanup } from './support/cleanup.js';
import { createReport } from './support/report.js';
import { postgres as startPostgres } from './support/servers.js';
import { addRevocations, seededDatabase, serve } from './support/traffic.js';

const DEFAULT_PARTS = ['page', 'checks', 'lag', 'refresh', 'login', 'scale', 'memory'];
const report = createReport('bench', [...DEFAULT_PARTS, 'import'], DEFAULT_PARTS);

await withCleanup(async () => {
  const postgres = await startPostgres();
  if (report.wants('page')) benchPage(report);
  if (report.wants('import')) await benchImport(report, postgres);
  if (!DEFAULT_PARTS.slice(1).some(report.wants)) return;

  const database = await seededDatabase(postgres, 100_000);
  // The million is seeded during the soak, which measures no speed, to keep the whole under ten minutes.
  const seeding = report.wants('scale') ? seededDatabase(postgres, 1_000_000) : undefined;
  const [million] = await Promise.all([seeding, report.wants('memory') && benchMemory(report, database)]);
  await query(postgres.url, 'CHECKPOINT');

  const small = await serve(database);
  const large = million && (await serve(million));
  if (large) await benchSearch(report, small, large);
  if (large || report.wants('refresh')) await benchRefreshes(report, postgres, small, large);
  if (large || report.wants('login')) await benchLogins(report, postgres, small, large);
  await addRevocations(database.url, 100_000);
  if (report.wants('checks')) await benchChecks(report, postgres, small);
  if (report.wants('lag')) await benchRevocationLag(report, small);
});
process.exit(report.finish() ? 0 : 1);
