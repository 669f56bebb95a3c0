import type { ProfileBody, User } from '@keyturn/common';
import { AccessError } from '@keyturn/common/internal/tokens';
import type { SignedInActor } from '../access/guard.js';
import { record } from '../audit/record.js';
import type { Queries } from '../platform/database/connect.js';
import type { Services } from '../services.js';
import { findHolder } from './holder.js';

export async function readProfile(db: Queries, userId: string): Promise<User> {
  const holder = await findHolder(db, userId);
  // Deleted a moment ago on another instance.
  if (!holder) throw new AccessError('token_revoked');
  return holder.user;
}

export function updateProfile({ db, clock }: Services, actor: SignedInActor, { name }: ProfileBody): Promise<User> {
  return db.$transaction(async (tx) => {
    if (name !== undefined) {
      await tx.user.updateMany({ where: { id: actor.userId }, data: { name: name || null } });
      await record(tx, clock, { action: 'user.updated', actor, subjectId: actor.userId });
    }
    return readProfile(tx, actor.userId);
  });
}
