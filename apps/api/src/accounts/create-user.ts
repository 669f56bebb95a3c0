import { type Actor, record } from '../audit/record.js';
import type { User } from '../generated/prisma/client.js';
import type { Clock } from '../platform/clock.js';
import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';

interface NewUser {
  email: string;
  name?: string | null;
  passwordHash: string | null;
  emailVerified?: boolean;
  /** Beside `user`, which every new account gets. */
  roles?: string[];
}

export async function createUser(tx: Queries, clock: Clock, actor: Actor, newUser: NewUser): Promise<User> {
  const { email, name, passwordHash, emailVerified } = newUser;
  const [user] = await tx.user.createManyAndReturn({
    data: { email, name: name || null, passwordHash, emailVerified, createdAt: new Date(clock.now()) },
    skipDuplicates: true,
  });
  if (!user) {
    const message = 'An account with this email address already exists.';
    throw new ApiError('email_taken', message, { errors: { email: message } });
  }
  const roles = [...new Set(['user', ...(newUser.roles ?? [])])];
  await tx.userRole.createMany({ data: roles.map((roleName) => ({ userId: user.id, roleName })) });
  await record(tx, clock, { action: 'user.created', actor, subjectId: user.id, details: { roles } });
  return user;
}
