import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { findProgram, freePort, reportMissing, temporaryFolder } from '@keyturn/api/testing';
import { expect, test } from '../support/fixtures.js';
import { heading, signIn, submitLogin } from '../support/steps.js';

const nginx = findProgram('nginx');
if (!nginx) reportMissing('nginx', 'Get it with `apt-get install nginx-light` or `brew install nginx`.');

/** Runs the configuration that the manual prints, with only its ports changed. */
function startNginx(folder, ports) {
  const manual = readFileSync(new URL('../../../docs/forward-auth.md', import.meta.url), 'utf8');
  const server = /```nginx\n([^`]+)```/.exec(manual)[1].replace(/\b(8080|3000|5000)\b/g, (port) => ports[port]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${name};`)
    .join(' ');
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary} ${server} }`,
  );
  return spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
}

if (nginx) {
  test('nginx guards an app that knows nothing of Keyturn', async ({ page, startSite }) => {
    const port = await freePort();
    const url = `http://localhost:${port}`;
    const site = await startSite({ PUBLIC_URL: url, TRUST_PROXY: '1' });
    const app = createServer((request, response) =>
      response.end(`Hello ${request.headers['x-user-id']} at ${request.url}`),
    );
    await once(app.listen(0, '127.0.0.1'), 'listening');
    const folder = temporaryFolder();
    const child = startNginx(folder.path, {
      8080: `127.0.0.1:${port}`,
      3000: new URL(site.url).port,
      5000: app.address().port,
    });
    try {
      await expect.poll(() => fetch(`${url}/healthz`).then((reply) => reply.status, String)).toBe(200);
      const { user } = await site.signUp();
      const greeting = page.getByText(`Hello ${user.id} at /app/report?a=1&b=2`);
      // A session without the access cookie must lead to the form, not round in circles.
      await signIn(page, { url }, user.email);
      await page.setExtraHTTPHeaders({ 'x-user-id': 'someone else' });
      await page.goto(`${url}/app/report?a=1&b=2`);
      await submitLogin(page, user.email);
      await expect(greeting).toBeVisible();

      site.clock.advance(900);
      await page.reload();
      await expect(greeting).toBeVisible();

      await site.post('/api/auth/logout-all', undefined, { token: (await site.login(user.email)).body.accessToken });
      await page.reload();
      await expect(heading(page, 'Sign in')).toBeVisible();
      await site.db.userRole.deleteMany();
      const authorization = `Bearer ${(await site.login(user.email)).body.accessToken}`;
      expect((await fetch(`${url}/app/`, { headers: { authorization } })).status).toBe(403);
    } finally {
      child.kill();
      app.close();
      await once(child, 'exit');
      folder.remove();
    }
  });
}
