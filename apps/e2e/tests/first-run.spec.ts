import { PASSWORD, startKeyturn, temporaryFolder } from '@keyturn/api/testing';
import { expect, test } from '../support/fixtures.js';
import { button, expectAccountOf, field, heading, link, submitLogin } from '../support/steps.js';

test('register, then stay signed in across token expiry, a reload and a server restart, then sign out', async ({
  page,
}) => {
  const folder = temporaryFolder();
  const settings = { DATA_DIR: folder.path, ACCESS_TOKEN_TTL: '2s' };
  let server = await startKeyturn(settings);
  try {
    await page.goto(`http://localhost:${server.port}`);
    await link(page, 'Create an account').click();
    await expect(heading(page, 'Create your account')).toBeVisible();
    await field(page, 'Email').fill('new@example.com');
    await field(page, 'Password').fill(PASSWORD);
    const firstCall = page.waitForRequest('**/api/me');
    await button(page, 'Create account').click();
    await expectAccountOf(page, 'new@example.com');

    const { authorization } = (await firstCall).headers();
    const verify = async () =>
      (await (await fetch(`${server.url}/api/auth/verify`, { headers: { authorization } })).json()).code;
    await expect.poll(verify).toBe('token_expired');
    await field(page, 'Name').fill('After expiry');
    await button(page, 'Save').click();
    await expect(page.getByText('Your profile is saved.')).toBeVisible();
    expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([
      0,
      0,
      '',
    ]);

    await page.reload();
    await expect(page.getByRole('definition').first()).toHaveText('After expiry');
    await server.stop();
    server = await startKeyturn({ ...settings, PORT: server.port });
    await page.reload();
    await expectAccountOf(page, 'new@example.com');

    await button(page, 'Sign out').click();
    await expect(page.getByText('You have signed out.')).toBeVisible();
    await page.reload();
    await submitLogin(page, 'new@example.com');
    await expectAccountOf(page, 'new@example.com');
  } finally {
    await server.stop();
    folder.remove();
  }
});
