import { registerAccessTokens, tokenCheckFor } from './access/access-tokens.js';
import { guardRoutes, withPublicRoutes } from './access/guard.js';
import { accessRoutes } from './access/routes.js';
import { createVerifyShortcut } from './access/verify-shortcut.js';
import { registrationSwitchRoutes } from './accounts/registration-switch-routes.js';
import { accountRoutes } from './accounts/routes.js';
import { auditRoutes } from './audit/routes.js';
import { setupRoutes } from './first-admin/routes.js';
import { openKeyring } from './keys/keyring.js';
import { keyRoutes } from './keys/routes.js';
import { startSendingMail } from './mail/send-mail.js';
import { describeRoutes, serveApiDocs } from './operations/api-docs.js';
import { healthRoutes } from './operations/health-routes.js';
import { metricsRoutes } from './operations/metrics-routes.js';
import { prune } from './operations/prune.js';
import { passkeyRoutes } from './passkeys/routes.js';
import { repeat } from './platform/background-task.js';
import type { Api } from './platform/http/api.js';
import { createServer } from './platform/http/create-server.js';
import { serveSpa } from './platform/http/spa.js';
import type { Mailer } from './platform/mailer.js';
import { recoveryRoutes } from './recovery/routes.js';
import { revocationRoutes } from './revocation/routes.js';
import { roleRoutes } from './roles/routes.js';
import { secondFactorRoutes } from './second-factor/routes.js';
import { serviceKeyRoutes } from './service-keys/routes.js';
import type { Services } from './services.js';
import { deviceRoutes } from './sessions/device-routes.js';
import { refreshRoute } from './sessions/refresh-route.js';
import { createSignIn } from './sessions/sign-in-reply.js';
import { signInRoutes } from './sessions/sign-in-routes.js';
import { signOutRoutes } from './sessions/sign-out-routes.js';
import { userRoutes } from './user-admin/routes.js';

const PRUNE_EVERY_MS = 60_000;

/** The whole server, caught up with the revocation log and not yet listening. */
export async function buildApp(services: Services, mailer: Mailer): Promise<Api> {
  const { config, log, feed } = services;
  await feed.follow();
  const keyring = await openKeyring(services);
  const pruning = repeat('Pruning', PRUNE_EVERY_MS, log, () => prune(services));
  const mailing = startSendingMail(services, mailer);

  const tokenCheck = tokenCheckFor(services, keyring);
  const app = await createServer(config, log, services.metrics, createVerifyShortcut(services, tokenCheck));
  app.addHook('onClose', async () => {
    await Promise.all([keyring.stop(), pruning.stop(), mailing.stop()]);
  });
  const accessTokens = await registerAccessTokens(app, services, keyring, tokenCheck);
  guardRoutes(app, services, accessTokens);
  await describeRoutes(app);

  const signIn = createSignIn(services, keyring);
  signInRoutes(app, services, signIn);
  refreshRoute(app, services, keyring);
  signOutRoutes(app, services, accessTokens);
  accountRoutes(app, services);
  accessRoutes(app);
  deviceRoutes(app, services);
  recoveryRoutes(app, services);
  secondFactorRoutes(app, services, signIn);
  passkeyRoutes(app, services, signIn);
  setupRoutes(app, services, signIn);
  userRoutes(app, services);
  registrationSwitchRoutes(app, services);
  roleRoutes(app, services);
  auditRoutes(app, services);
  serviceKeyRoutes(app, services);
  keyRoutes(app, services, keyring);
  revocationRoutes(app, services);
  healthRoutes(app, services);
  metricsRoutes(app, services);
  await withPublicRoutes(app, serveApiDocs);
  await withPublicRoutes(app, (scope) => serveSpa(scope, config.PRODUCT_NAME));
  return app;
}
