import type { registerBodySchema } from '@keyturn/common/internal';
import type { z } from 'zod';
import type { User } from '../generated/prisma/client.js';
import { queueMail } from '../mail/queue.js';
import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { enforce, networkOf } from '../platform/rate-limits.js';
import type { Services } from '../services.js';
import type { LiveSession } from '../sessions/grant.js';
import { startSession } from '../sessions/start-session.js';
import { createUser } from './create-user.js';
import { checkNewPassword } from './password-rules.js';
import { isRegistrationOpen } from './registration-switch.js';

type Registration = z.output<typeof registerBodySchema>;

/** Does the checks and the hashing, which must not hold a transaction open, and returns the part that writes. */
async function prepareAccount(
  services: Services,
  caller: Caller,
  body: Registration,
): Promise<(tx: Queries) => Promise<User>> {
  const { email, password, name } = body;
  if (!(await isRegistrationOpen(services)))
    throw new ApiError('registration_closed', 'Registration is closed. Ask an admin for an account.');
  checkNewPassword(services, 'password', password, email);
  await enforce(
    services.limits,
    { name: 'register', max: services.config.REGISTRATIONS_PER_HOUR, seconds: 3600 },
    networkOf(caller.address),
  );
  const passwordHash = await services.hasher.hash(password);
  return async (tx) => {
    const user = await createUser(tx, services.clock, caller, { email, name, passwordHash });
    await queueMail(tx, services.clock, { kind: 'verify_email', recipient: email, userId: user.id });
    return user;
  };
}

export async function register(services: Services, caller: Caller, body: Registration): Promise<LiveSession> {
  const createAccount = await prepareAccount(services, caller, body);
  return services.db.$transaction(async (tx) =>
    startSession(tx, services, { user: await createAccount(tx), caller, delivery: body.delivery, amr: ['pwd'] }),
  );
}

/** Only the mailbox learns whether the address was taken. */
export async function registerByMail(services: Services, caller: Caller, body: Registration): Promise<void> {
  const createAccount = await prepareAccount(services, caller, body);
  await services.db.$transaction(async (tx) => {
    try {
      await createAccount(tx);
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'email_taken')) throw error;
      await queueMail(tx, services.clock, { kind: 'already_registered', recipient: body.email });
    }
  });
}
