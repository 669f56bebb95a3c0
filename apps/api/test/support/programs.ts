import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Says what is skipped and how to get it. In CI nothing may be skipped. */
export function reportMissing(what: string, howToGetIt: string) {
  if (process.env.CI) throw new Error(`${what} is missing, and CI skips nothing. ${howToGetIt}`);
  console.warn(`\nSKIPPED: the tests that need ${what}, which is not installed. ${howToGetIt}\n`);
}
