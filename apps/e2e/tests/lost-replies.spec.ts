import { temporaryFolder } from '@keyturn/api/testing';
import { expect, test } from '../support/fixtures.js';
import { callMe, loadClient, openBareTab, registerInTab, statusIn } from '../support/steps.js';

const HOURS = 5 * 3600;
const loseReplies = (call) => (call.isRefresh ? { lose: 'reply' } : undefined);

async function signedInTab(context, site) {
  const page = await openBareTab(context, site);
  await registerInTab(page);
  return page;
}

test('the page reloads before the reply, and the next load is hours later', async ({ context, site }) => {
  const page = await signedInTab(context, site);
  const reply = site.proxy.holdNext();
  await page.evaluate(() => void auth.refresh());
  await expect.poll(reply.hasActed).toBe(true);
  await page.goto('about:blank');
  site.clock.advance(HOURS);
  expect(await loadClient(page, site)).toBe('signed-in');
});

test('the reply is lost, and the browser restarts hours later', async ({ playwright, launchOptions, site }) => {
  const profile = temporaryFolder();
  const launch = () => playwright.chromium.launchPersistentContext(profile.path, launchOptions);
  const before = await launch();
  const page = await signedInTab(before, site);
  site.clock.advance(900);
  site.proxy.fault = loseReplies;
  expect(await callMe(page)).toBe('unavailable');
  await before.close();

  site.proxy.fault = () => {};
  site.clock.advance(HOURS);
  const after = await launch();
  expect(await callMe(await openBareTab(after, site))).toBe(200);
  await after.close();
  profile.remove();
});

test('a thief with the cookie but not the key ends the session, and the owner is told why', async ({
  context,
  site,
}) => {
  const page = await signedInTab(context, site);
  const [stolen] = await context.cookies();
  await page.evaluate(() => auth.refresh());
  site.clock.advance(60);
  expect((await site.refresh(stolen.value)).outcome).toBe('refresh_reused');
  expect(await callMe(page)).toBe(401);
  expect(await page.evaluate(() => auth.getState().reason)).toBe('token_reused');
});

test('a laptop sleeps past expiry and wakes offline', async ({ context, site }) => {
  const page = await signedInTab(context, site);
  await context.setOffline(true);
  site.clock.advance(HOURS);
  await page.clock.setSystemTime(Date.now() + HOURS * 1000);
  expect([await callMe(page), await statusIn(page)]).toEqual(['unavailable', 'reconnecting']);
  await context.setOffline(false);
  await expect.poll(() => statusIn(page)).toBe('signed-in');
  expect(await callMe(page)).toBe(200);
  expect(site.proxy.calls.filter((call) => call.status === 401)).toEqual([]);
});

test("a logout while another tab's refresh reply is on its way holds, also after a reload", async ({
  context,
  site,
}) => {
  const page = await signedInTab(context, site);
  const other = await openBareTab(context, site);
  const token = await page.evaluate(() => auth.getAccessToken());
  const reply = site.proxy.holdNext();
  const refreshing = other.evaluate(() => auth.refresh());
  await expect.poll(reply.hasActed).toBe(true);
  await page.evaluate(() => auth.logout());
  reply.release();
  await refreshing;
  expect([await statusIn(other), await site.verify(token)]).toEqual(['signed-out', 'token_revoked']);
  expect(await loadClient(other, site)).toBe('signed-out');
});

test('a logout while offline holds after a reload, and reaches the server when it can', async ({ context, site }) => {
  const page = await signedInTab(context, site);
  const token = await page.evaluate(() => auth.getAccessToken());
  site.proxy.fault = (call) => (call.path.startsWith('/api/') ? { lose: 'request' } : undefined);
  await page.evaluate(() => auth.logout());
  expect([await loadClient(page, site), await site.verify(token)]).toEqual(['signed-out', 200]);
  site.proxy.fault = () => {};
  await expect.poll(() => site.verify(token)).toBe('token_revoked');
  await expect.poll(() => context.cookies()).toEqual([]);
});

test('in the browser too: FormData is replayed, and a listener may await a call', async ({ context, site }) => {
  const page = await signedInTab(context, site);
  site.clock.advance(900);
  await page.evaluate(async () => {
    const body = new FormData();
    body.set('file', new Blob([new Uint8Array([0, 1, 255])]));
    await auth.fetch('/api/me', { method: 'PATCH', body, signal: AbortSignal.timeout(60_000) });
  });
  const [refused, replayed] = site.proxy.calls.filter((call) => call.method === 'PATCH');
  expect([refused.status, refused.body.includes(Buffer.from([0, 1, 255])), replayed.body]).toEqual([
    401,
    true,
    refused.body,
  ]);

  const fromListener = () =>
    new Promise((resolve) => {
      const fresh = createAuthClient();
      fresh.subscribe(async () => resolve(await fresh.refresh().then(() => fresh.request('GET', '/api/me'))));
    });
  expect(await page.evaluate(fromListener)).toHaveProperty('email');
});
