import type { Revocation } from '@keyturn/common/internal/tokens';
import { secondsFromNow } from '../platform/clock.js';
import type { Queries } from '../platform/database/connect.js';
import type { Services } from '../services.js';
import { CHANNEL } from './pushes.js';

/** Covers a token that is being signed at this moment, and clocks that differ. */
const MARGIN_SECONDS = 120;

export interface Change {
  tx: Queries;
  revoke(kind: Revocation['kind'], targets: string[]): Promise<Revocation[]>;
}

/** A transaction that may revoke. Its entries commit with their cause, and apply here before this returns. */
export async function revoking<Result>(services: Services, work: (change: Change) => Promise<Result>): Promise<Result> {
  const { db, clock, config, feed } = services;
  const written: Revocation[][] = [];

  async function write(tx: Queries, kind: Revocation['kind'], targets: string[]): Promise<Revocation[]> {
    if (targets.length === 0) return [];
    const lastExpiry = secondsFromNow(clock, config.ACCESS_TOKEN_TTL);
    const entries = await tx.$queryRaw<Revocation[]>`
      INSERT INTO "Revocation" (kind, target, "expiresAt")
      SELECT ${kind}, target, GREATEST(${lastExpiry}::timestamp, "tokensExpireBy") + ${MARGIN_SECONDS} * interval '1s'
      FROM unnest(${targets}::text[]) AS target, "Installation"
      RETURNING id::float8, kind, target, ceil(extract(epoch FROM "expiresAt"))::float8 AS until`;
    await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, '')`;
    written.push(entries);
    return entries;
  }

  const result = await db.$transaction((tx) => work({ tx, revoke: (kind, targets) => write(tx, kind, targets) }));
  if (written.length > 0) await feed.announce(written.flat());
  return result;
}
