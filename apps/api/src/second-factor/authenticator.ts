import type { Enrolment, RecoveryCodes } from '@keyturn/common';
import { TOTP } from 'otpauth';
import type { SignedInActor } from '../access/guard.js';
import { readProfile } from '../accounts/profile.js';
import { ApiError, invalidFields } from '../platform/http/api-error.js';
import { limitFailures } from '../platform/rate-limits.js';
import type { Services } from '../services.js';
import { wrongCodesOf } from './code-limits.js';
import { hashRecoveryCode, newRecoveryCodes, openSecret, sealSecret, stepOfCode, tidyCode } from './codes.js';
import { reportFactorChange, requireRecentSignIn } from './factors.js';

const noAuthenticator = (): ApiError => new ApiError('not_found', 'No authenticator is set up.');
const notStarted = (): ApiError =>
  new ApiError('conflict', 'No authenticator is waiting to be confirmed. Start again.');

/** Changes nothing about signing in until a code has shown that the app has the secret. */
export async function startAuthenticator(services: Services, actor: SignedInActor): Promise<Enrolment> {
  requireRecentSignIn(services, actor);
  const { db, config, vault } = services;
  const { id, email } = await readProfile(db, actor.userId);
  const totp = new TOTP({ issuer: config.PRODUCT_NAME, label: email });
  const stored = await db.$executeRaw`
    INSERT INTO "Authenticator" AS a ("userId", "sealedSecret", "recoveryCodes") VALUES (${id}, ${sealSecret(vault, id, totp.secret.base32)}, '{}')
    ON CONFLICT ("userId") DO UPDATE SET "sealedSecret" = excluded."sealedSecret" WHERE NOT a.confirmed`;
  if (stored === 0) throw new ApiError('conflict', 'An authenticator is already set up. Remove it first.');
  return { secret: totp.secret.base32, uri: totp.toString() };
}

export async function confirmAuthenticator(
  services: Services,
  actor: SignedInActor,
  code: string,
): Promise<RecoveryCodes> {
  requireRecentSignIn(services, actor);
  const { db, clock, limits, vault } = services;
  const { userId } = actor;
  const pending = await db.authenticator.findUnique({ where: { userId, confirmed: false } });
  if (!pending) throw notStarted();
  const lastStep = await limitFailures(limits, wrongCodesOf(userId), async () =>
    stepOfCode(openSecret(vault, pending), tidyCode(code), clock.now()),
  );
  if (lastStep === undefined)
    throw invalidFields({ code: "This is not the app's present code. Check that your phone's clock is right." });

  const recoveryCodes = newRecoveryCodes();
  await db.$transaction(async (tx) => {
    const { count } = await tx.authenticator.updateMany({
      where: { userId, confirmed: false, sealedSecret: pending.sealedSecret },
      data: { confirmed: true, lastStep, recoveryCodes: recoveryCodes.map(hashRecoveryCode) },
    });
    if (count === 0) throw notStarted();
    await reportFactorChange(tx, services, actor, 'authenticator.added');
  });
  return { recoveryCodes };
}

export async function renewRecoveryCodes(services: Services, actor: SignedInActor): Promise<RecoveryCodes> {
  requireRecentSignIn(services, actor);
  const recoveryCodes = newRecoveryCodes();
  await services.db.$transaction(async (tx) => {
    const data = { recoveryCodes: recoveryCodes.map(hashRecoveryCode) };
    const { count } = await tx.authenticator.updateMany({ where: { userId: actor.userId, confirmed: true }, data });
    if (count === 0) throw noAuthenticator();
    await reportFactorChange(tx, services, actor, 'recovery_codes.renewed');
  });
  return { recoveryCodes };
}

export async function removeAuthenticator(services: Services, actor: SignedInActor): Promise<void> {
  requireRecentSignIn(services, actor);
  await services.db.$transaction(async (tx) => {
    const { count } = await tx.authenticator.deleteMany({ where: { userId: actor.userId, confirmed: true } });
    if (count === 0) throw noAuthenticator();
    await reportFactorChange(tx, services, actor, 'authenticator.removed');
  });
}
