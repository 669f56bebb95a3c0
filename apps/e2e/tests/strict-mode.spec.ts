import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, test } from '../support/fixtures.js';
import { expectAccountOf, signIn } from '../support/steps.js';

// StrictMode doubles effects only in development, so this runs the SPA from Vite's development server.
test('under StrictMode a page load makes one refresh', async ({ page, site }) => {
  const vite = await createServer({
    root: fileURLToPath(new URL('../../web', import.meta.url)),
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, proxy: { '/api': site.proxy.url } },
  });
  try {
    const url = (await vite.listen()).resolvedUrls.local[0].slice(0, -1);
    const email = await signIn(page, { ...site, url });
    const before = site.proxy.refreshes().length;
    await page.reload();
    await expectAccountOf(page, email);
    expect(site.proxy.refreshes().length - before).toBe(1);
  } finally {
    await page.close();
    await vite.close();
  }
});
