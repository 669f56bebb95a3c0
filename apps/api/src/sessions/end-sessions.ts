import type { EndReason } from '@keyturn/common';
import { type Actor, record } from '../audit/record.js';
import type { Prisma } from '../generated/prisma/client.js';
import { ApiError } from '../platform/http/api-error.js';
import { type Change, revoking } from '../revocation/revoke.js';
import type { Services } from '../services.js';
import { SESSION_ID } from './devices.js';

type Sessions = Pick<Prisma.SessionWhereInput, 'id' | 'userId'>;

/** Ends sessions and their access tokens. Returns those that had not ended before. */
export async function endSessions(
  { tx, revoke }: Change,
  which: Sessions,
  endReason: EndReason,
): Promise<{ userId: string }[]> {
  const ended = await tx.session.updateManyAndReturn({
    where: { ...which, endReason: null },
    data: { endReason },
    select: { id: true, userId: true },
  });
  const ids = ended.map((session) => session.id);
  await tx.$executeRaw`DELETE FROM "RefreshToken" WHERE "sessionId" = ANY(${ids}::uuid[])`;
  await revoke('session', ids);
  return ended;
}

/** Ends sessions of one user on request, and returns how many. With no user in `actor`, the owner has asked. */
export function signOut(services: Services, actor: Actor, which: Sessions): Promise<number> {
  return revoking(services, async (change) => {
    const ended = await endSessions(change, which, 'signed_out');
    const subjectId = ended[0]?.userId;
    if (subjectId) {
      await record(change.tx, services.clock, {
        action: 'session.ended',
        actor: { ...actor, userId: actor.userId ?? subjectId },
        subjectId,
        details: { count: ended.length },
      });
    }
    return ended.length;
  });
}

/** Another user's session looks like none at all. */
export async function signOutDevice(services: Services, actor: Actor, userId: string, id: string): Promise<void> {
  if (!SESSION_ID.test(id) || (await signOut(services, actor, { id, userId })) === 0) {
    throw new ApiError('not_found', 'There is no such session.');
  }
}
