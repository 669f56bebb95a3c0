import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Report } from '../support/report.js';

const read = (path: string): Buffer => readFileSync(new URL(`../../../web/dist/${path}`, import.meta.url));

export function benchPage(report: Report): void {
  const scripts = read('index.html')
    .toString()
    .match(/assets\/[^"]+\.js/g);
  if (!scripts) throw new Error('The built page names no script');
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);
  report.atMost("The sign-in page's JavaScript, kB gzipped", bytes / 1000, 130);
}
