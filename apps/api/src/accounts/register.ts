import type { registerBodySchema } from '@keyturn/common';
import type { z } from 'zod';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { enforce, type Limit, networkOf } from '../platform/rate-limits.js';
import type { Services } from '../services.js';
import type { LiveSession } from '../sessions/grant.js';
import { startSession } from '../sessions/start-session.js';
import { createUser } from './create-user.js';
import { checkNewPassword } from './password-rules.js';
import { isRegistrationOpen } from './registration.js';

const REGISTRATIONS: Limit = { name: 'register', max: 100, seconds: 3600 };

export async function register(
  services: Services,
  caller: Caller,
  { email, password, name, delivery }: z.output<typeof registerBodySchema>,
): Promise<LiveSession> {
  if (!(await isRegistrationOpen(services)))
    throw new ApiError('registration_closed', 'Registration is closed. Ask an admin for an account.');
  checkNewPassword(services, 'password', password, email);
  await enforce(services.limits, REGISTRATIONS, networkOf(caller.address));
  const passwordHash = await services.hasher.hash(password);
  return services.db.$transaction(async (tx) => {
    const user = await createUser(tx, services.clock, caller, { email, name, passwordHash });
    return startSession(tx, services, { user, caller, delivery });
  });
}
