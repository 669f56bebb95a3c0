import type { loginBodySchema } from '@keyturn/common';
import type { z } from 'zod';
import { record } from '../audit/record.js';
import type { User } from '../generated/prisma/client.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import type { Services } from '../services.js';
import type { LiveSession } from '../sessions/grant.js';
import { accountDisabled, invalidCredentials, startSession } from '../sessions/start-session.js';
import { limitGuesses } from './guess-limits.js';

async function rehash({ db, hasher }: Services, { id, passwordHash }: User, password: string): Promise<void> {
  try {
    await db.user.updateMany({ where: { id, passwordHash }, data: { passwordHash: await hasher.hash(password) } });
  } catch (error) {
    // The queue is full. The next sign-in will do it.
    if (!(error instanceof ApiError)) throw error;
  }
}

export async function login(
  services: Services,
  caller: Caller,
  { email, password, delivery }: z.output<typeof loginBodySchema>,
): Promise<LiveSession> {
  const { db, clock, hasher } = services;
  const user = await db.user.findUnique({ where: { email } });
  // An unknown email takes every step that a wrong password takes.
  const right = await limitGuesses(services, caller, email, () => hasher.verify(user?.passwordHash, password));
  if (!user || !right || user.disabled) {
    // What was typed is not recorded: people type passwords into the wrong field.
    const details = { reason: right ? 'disabled' : 'credentials' };
    await record(db, clock, { action: 'login.failed', actor: caller, subjectId: user?.id, details });
    throw right ? accountDisabled() : invalidCredentials();
  }
  if (hasher.isOutdated(user.passwordHash)) await rehash(services, user, password);
  return db.$transaction((tx) => startSession(tx, services, { user, caller, delivery }));
}
