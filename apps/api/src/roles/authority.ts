import type { User } from '@keyturn/common';
import { AccessError } from '@keyturn/common/internal/tokens';
import type { SignedInActor } from '../access/guard.js';
import { findHolder } from '../accounts/holder.js';
import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';

/** What an admin may do to others. */
interface Authority {
  /** Refuses unless the actor holds all of these. */
  toHandle(permissions: string[]): void;
  /** The user, provided that they hold nothing that the actor lacks. */
  over(userId: string): Promise<User>;
}

export const noSuchUser = (): ApiError => new ApiError('not_found', 'There is no such user.');

/** Read from the database and not the token, so that a demotion a moment ago already counts. */
export async function authorityOf(db: Queries, actor: SignedInActor): Promise<Authority> {
  const held = (await findHolder(db, actor.userId))?.user.permissions;
  if (!held) throw new AccessError('token_revoked');
  const firstLacking = (permissions: string[]): string | undefined =>
    held.includes('*') ? undefined : permissions.find((permission) => !held.includes(permission));

  return {
    toHandle(permissions) {
      const lacking = firstLacking(permissions);
      if (!lacking) return;
      const what = lacking === '*' ? 'the admin role' : lacking;
      throw new ApiError('forbidden', `You cannot give or take away ${what}, because you do not hold it.`);
    },
    async over(userId) {
      const user = (await findHolder(db, userId))?.user;
      if (!user) throw noSuchUser();
      if (firstLacking(user.permissions))
        throw new ApiError('forbidden', 'This account holds permissions that you do not.');
      return user;
    },
  };
}
