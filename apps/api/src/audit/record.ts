import type { AuditAction } from '@keyturn/common';
import type { Clock } from '../platform/clock.js';
import type { Queries } from '../platform/database/connect.js';
import type { Caller } from '../platform/http/caller.js';

/** Who acts, and from where. There is no user for a stranger, a command on the terminal, or a schedule. */
export interface Actor extends Caller {
  userId?: string;
}

interface AuditEntry {
  action: AuditAction;
  actor: Actor;
  subjectId?: string;
  details?: Record<string, string | number | string[]>;
}

/** Give it the transaction that makes the change, so that neither exists without the other. */
export async function record(tx: Queries, clock: Clock, { actor, ...entry }: AuditEntry): Promise<void> {
  const { userId: actorId, address, userAgent } = actor;
  await tx.auditEvent.createMany({ data: { ...entry, at: new Date(clock.now()), actorId, address, userAgent } });
}
