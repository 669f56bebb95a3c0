import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function temporaryFolder() {
  // Root's own temporary folder may be closed to the account that runs PostgreSQL.
  const path = mkdtempSync(join(process.getuid?.() === 0 ? '/tmp' : tmpdir(), 'keyturn-test-'));
  chmodSync(path, 0o755);
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
