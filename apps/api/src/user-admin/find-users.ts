import type { List, UserFilter, UserRecord } from '@keyturn/common';
import { type HolderRow, holderColumns, toHolder } from '../accounts/holder.js';
import { Prisma } from '../generated/prisma/client.js';
import type { Queries } from '../platform/database/connect.js';
import { type PageRequest, pageOf, positionOf } from '../platform/database/keyset.js';
import { noSuchUser } from '../roles/authority.js';
import { NEWEST_FIRST, searchUserIds } from './search.js';

type Row = HolderRow & { disabled: boolean; createdAt: Date; hasSecondFactor: boolean };

const columns = Prisma.sql`${holderColumns}, u.disabled, u."createdAt", (
  (SELECT confirmed FROM "Authenticator" WHERE "userId" = u.id) IS TRUE OR (SELECT count(*) FROM "Passkey" WHERE "userId" = u.id) > 0
) AS "hasSecondFactor"`;

function toRecord(row: Row): UserRecord {
  const { disabled, hasSecondFactor, createdAt } = row;
  return { ...toHolder(row).user, disabled, hasSecondFactor, createdAt: createdAt.toISOString() };
}

export async function readUser(db: Queries, id: string): Promise<UserRecord> {
  const [row] = await db.$queryRaw<Row[]>`SELECT ${columns} FROM "User" u WHERE u.id = ${id}`;
  if (!row) throw noSuchUser();
  return toRecord(row);
}

/** Newest first. */
export async function findUsers(db: Queries, query: UserFilter & PageRequest): Promise<List<UserRecord>> {
  const { q, role, status } = query;
  const after = positionOf(query);
  const conditions = [
    Prisma.sql`true`,
    role && Prisma.sql`EXISTS (SELECT FROM "UserRole" WHERE "userId" = u.id AND "roleName" = ${role})`,
    status && Prisma.sql`u.disabled = ${status === 'disabled'}`,
    after && Prisma.sql`(u."createdAt", u.id) < (${after.time}, ${after.id})`,
  ].filter(Boolean);
  const filter = Prisma.join(conditions, ' AND ');
  const count = query.limit + 1;
  const wanted = q ? Prisma.sql`u.id = ANY(${await searchUserIds(db, q, filter, count)}::text[])` : filter;
  const rows = await db.$queryRaw<
    Row[]
  >`SELECT ${columns} FROM "User" u WHERE ${wanted} ${NEWEST_FIRST} LIMIT ${count}`;
  const { items, nextCursor } = pageOf(rows, query, ({ createdAt, id }) => ({ time: createdAt, id }));
  return { items: items.map(toRecord), nextCursor };
}
