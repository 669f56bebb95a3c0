import { AUTH_SECRET, freePort, runKeyturn } from '@keyturn/api/testing';
import { buildNotesApp } from '@keyturn/example';
import { createVerifier } from '@keyturn/verify';
import { expect, test } from '../support/fixtures.js';
import { button, expectAccessible, field, submitLogin } from '../support/steps.js';

test('from the browser through the client to another service, which refuses the token after sign-out', async ({
  page,
  startSite,
}) => {
  const port = await freePort();
  const site = await startSite({ ALLOWED_ORIGINS: `http://localhost:${port}` });
  const created = await runKeyturn(['service-keys', 'create', 'notes'], {
    DATABASE_URL: site.databaseUrl,
    AUTH_SECRET,
  });
  const verifier = createVerifier({ issuer: site.url, serviceKey: created.stdout, clock: site.clock });
  const notes = buildNotesApp(verifier, site.url);
  try {
    await verifier.ready();
    await notes.listen({ host: '127.0.0.1', port });
    await page.goto(`http://localhost:${port}`);
    await submitLogin(page, (await site.signUp()).user.email);
    await field(page, 'New note').fill('<b>Buy milk</b>');
    site.clock.advance(900);
    const accepted = page.waitForResponse(
      (response) => response.request().method() === 'POST' && response.url().endsWith('/notes') && response.ok(),
    );
    await button(page, 'Add').click();
    await expect(page.getByRole('listitem')).toHaveText('<b>Buy milk</b>');
    await expectAccessible(page, 'example');

    const { authorization } = (await accepted).request().headers();
    const ask = async (url) => (await notes.inject({ url, headers: { authorization } })).json();
    expect([await ask('/notes'), (await ask('/stats')).code]).toEqual([['<b>Buy milk</b>'], 'forbidden']);
    await button(page, 'Sign out').click();
    await expect.poll(async () => (await ask('/notes')).code).toBe('token_revoked');
  } finally {
    await page.close();
    await verifier.close();
    await notes.close();
  }
});
