import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, because the source and the bundle lie at different depths.
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'prisma', 'migrations'))) return folder;
  if (folder === dirname(folder)) throw new Error('prisma/migrations is missing. Install Keyturn again.');
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

export const productVersion: string = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version;

export const productFiles = {
  migrations: join(root, 'prisma', 'migrations'),
  spa: join(root, 'apps', 'web', 'dist'),
};
