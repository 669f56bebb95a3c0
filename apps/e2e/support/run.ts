import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findProgram, reportMissing } from '@keyturn/api/testing';
import { chromium } from '@playwright/test';

const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
const playwright = (args, options = {}) =>
  spawnSync(process.execPath, [cli, ...args], { stdio: 'inherit', ...options });

function findChromium() {
  const installed =
    process.env.CHROMIUM_PATH ??
    findProgram('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ??
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()].find(existsSync);
  if (installed) return installed;
  console.info("No Chromium was found. Trying Playwright's own.");
  playwright(['install', 'chromium', '--no-shell'], { stdio: 'ignore', timeout: 300_000 });
  return chromium.executablePath();
}

// A browser that is there may still lack the libraries to start.
const CHROMIUM_PATH = findChromium();
if (spawnSync(CHROMIUM_PATH, ['--version'], { timeout: 30_000 }).status === 0) {
  process.exitCode =
    playwright(['test', ...process.argv.slice(2)], { env: { ...process.env, CHROMIUM_PATH } }).status ?? 1;
} else {
  reportMissing('Chromium', 'Get it with `apt-get install chromium`, or set CHROMIUM_PATH to a Chrome or Chromium.');
}
