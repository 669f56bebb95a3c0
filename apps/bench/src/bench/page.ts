import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const read = (path) => readFileSync(new URL(`../../../web/dist/${path}`, import.meta.url));

export function benchPage(report) {
  const scripts = read('index.html')
    .toString()
    .match(/assets\/[^"]+\.js/g);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);
  report.atMost("The sign-in page's JavaScript, kB gzipped", bytes / 1000, 130);
}
