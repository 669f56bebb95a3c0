import { PASSWORD } from '@keyturn/api/testing';
import { expect, test } from '../support/fixtures.js';
import {
  button,
  expectAccessible,
  expectAccountOf,
  field,
  heading,
  link,
  signIn,
  submitLogin,
} from '../support/steps.js';

test('errors appear at their field, which takes the focus', async ({ page, site }) => {
  await page.goto(`${site.url}/register`);
  await field(page, 'Email').fill('someone@example.com');
  await field(page, 'Password').fill('password1');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Password')).toHaveAccessibleDescription(/too common/);
  await expect(field(page, 'Password')).toBeFocused();
  await expect(field(page, 'Password')).toHaveAttribute('autocomplete', 'new-password');
  await expect(field(page, 'Password')).toHaveAttribute('type', 'password');
  const paste = (input) => input.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, cancelable: true }));
  expect(await field(page, 'Password').evaluate(paste)).toBe(true);
  await expectAccessible(page, 'register');

  await link(page, 'Sign in').click();
  await expect(heading(page, 'Sign in')).toBeFocused();
  await submitLogin(page, 'someone@example.com');
  await expect(page.getByRole('alert')).toHaveText('Wrong email or password.');
  await expectAccessible(page, 'login');
});

test('a deep link returns to its page, and never to another origin', async ({ page, site }) => {
  const { email } = (await site.signUp()).user;
  await page.goto(`${site.url}/account/security?from=mail#top`);
  await submitLogin(page, email);
  await expect(page).toHaveURL(`${site.url}/account/security?from=mail#top`);
  const other = site.proxy.url.slice('http://'.length);
  for (const next of [`http://${other}/`, `//${other}`, `/\\${other}`, `/.//${other}`, 'javascript:alert(1)']) {
    await page.goto(`${site.url}/login?next=${encodeURIComponent(next)}`);
    await expect(page).toHaveURL(`${site.url}/account`);
  }
});

test('a reload never shows the login form, however slow the refresh', async ({ page, site }) => {
  const email = await signIn(page, site);
  await expectAccessible(page, 'profile');
  await page.addInitScript(() => {
    new MutationObserver(() => {
      window.sawLogin ||= !!document.querySelector('[name=password]');
    }).observe(document, { childList: true, subtree: true });
  });
  const refresh = site.proxy.holdNext();
  await page.reload();
  await expect.poll(refresh.hasActed).toBe(true);
  await expect(heading(page, 'Loading')).toBeAttached();
  refresh.release();
  await expectAccountOf(page, email);
  expect(await page.evaluate(() => window.sawLogin)).toBe(false);
});

test('on plain http under a LAN name, sign-in survives a reload', async ({ page, startSite }) => {
  const email = await signIn(page, await startSite({}, 'nas.test'));
  expect(await page.evaluate(() => [isSecureContext, 'locks' in navigator])).toEqual([false, false]);
  await page.reload();
  await expectAccountOf(page, email);
});

test('a session that has expired says so', async ({ page, site }) => {
  await signIn(page, site);
  site.clock.advance(8 * 86_400);
  await button(page, 'Save').click();
  await expect(page.getByText('Your session has expired.')).toBeVisible();
  await expect(heading(page, 'Sign in')).toBeVisible();
});

test('a wrong current password is a field error; the right one signs the other browser out', async ({
  page,
  site,
  browser,
}) => {
  const email = await signIn(page, site);
  const other = await browser.newPage();
  await signIn(other, site, email);
  await link(page, 'Security').click();
  await field(page, 'Current password').fill('not my password');
  await field(page, 'New password').fill('a ladder in the orchard');
  const refreshes = site.proxy.refreshes().length;
  await button(page, 'Change password').click();
  await expect(field(page, 'Current password')).toHaveAccessibleDescription('This is not your current password.');
  expect(site.proxy.refreshes()).toHaveLength(refreshes);
  await expectAccessible(page, 'security');

  await field(page, 'Current password').fill(PASSWORD);
  await button(page, 'Change password').click();
  await expect(page.getByText('Your password is changed')).toBeVisible();
  await other.reload();
  await expect(other.getByText('your password was changed')).toBeVisible();
  await other.close();
});

test('an outage shows as reconnecting, on an open page and on a load', async ({ page, site }) => {
  const email = await signIn(page, site);
  site.clock.advance(900);
  site.proxy.fault = (call) => (call.isRefresh ? { answer: { status: 502, body: '<h1>Bad Gateway</h1>' } } : undefined);
  await button(page, 'Save').click();
  await expect(page.getByText('Reconnecting… You are still signed in.')).toBeVisible();
  await expectAccessible(page, 'banner');
  await page.reload();
  await expect(heading(page, 'Reconnecting…')).toBeVisible();
  await expectAccessible(page, 'reconnecting');
  site.proxy.fault = () => {};
  await expectAccountOf(page, email);
});

test('an unknown address and the API docs both render', async ({ page, site }) => {
  await signIn(page, site);
  await page.goto(`${site.url}/nowhere`);
  await expect(heading(page, 'Page not found')).toBeVisible();
  await expectAccessible(page, 'not-found');
  await page.goto(`${site.url}/api/docs`);
  await expect(page.getByText('Sign in with a password')).toBeVisible();
});
