import { Prisma } from '../generated/prisma/client.js';
import type { Queries } from '../platform/database/connect.js';

// The planner cannot tell common text from rare, and the wrong plan costs a second at a million users.
// So the newest users are looked at first: common text fills its page there, and rare text goes to the index.
const SAMPLE = 1500;
const LONGER_SCAN = 20_000;

export const NEWEST_FIRST = Prisma.sql`ORDER BY u."createdAt" DESC, u.id DESC`;

/** The ids of the `count` newest users who meet `filter` and match `q`. */
export async function searchUserIds(db: Queries, q: string, filter: Prisma.Sql, count: number): Promise<string[]> {
  const idsFrom = async (source: Prisma.Sql, condition: Prisma.Sql): Promise<string[]> =>
    (
      await db.$queryRaw<
        { id: string }[]
      >`SELECT id FROM (${source}) u WHERE ${condition} ${NEWEST_FIRST} LIMIT ${count}`
    ).map((row) => row.id);
  const users = (condition: Prisma.Sql): Prisma.Sql =>
    Prisma.sql`SELECT id, email, name, "createdAt" FROM "User" u WHERE ${condition}`;

  const text = q.normalize('NFC');
  // A whole email or id finds that user alone.
  const exact = await idsFrom(
    users(Prisma.sql`email = ${text.toLowerCase()} OR id = ${q}`),
    Prisma.sql`id IN (SELECT id FROM "User" u WHERE ${filter})`,
  );
  if (exact.length > 0 || !/[\p{L}\p{N}]/u.test(text)) return exact;

  // An index finds a part only by three letters in a row, but finds a start by one.
  const patternOf = (part: string, isFindable: boolean): string =>
    `${isFindable ? '%' : ''}${part.replace(/[\\%_]/g, '\\$&')}%`;
  const hasTrigram = (part: string): boolean => /[\p{L}\p{N}]{3}/u.test(part);
  // Many users share the rest of a domain, so asking the index for it would only add work.
  const probe = /^.{4,}@.{4}/su.exec(text)?.[0] ?? text;
  const asIndexed = probe.toLowerCase().replace(/[.@\-_+]/g, (mark) => 'qxjzv'.charAt('.@-_+'.indexOf(mark)));
  const inName = Prisma.sql`name ILIKE ${patternOf(text, hasTrigram(text))}`;
  const matches = Prisma.sql`(email LIKE ${patternOf(text.toLowerCase(), hasTrigram(asIndexed))} OR ${inName})`;
  const amongNewest = (limit: number): Promise<string[]> =>
    idsFrom(Prisma.sql`${users(filter)} ${NEWEST_FIRST} LIMIT ${limit}`, matches);

  let ids = await amongNewest(SAMPLE);
  if (ids.length < count && ids.length * (LONGER_SCAN / SAMPLE) >= count) ids = await amongNewest(LONGER_SCAN);
  if (ids.length === count) return ids;
  const indexed = Prisma.sql`(translate(email, '.@-_+', 'qxjzv') LIKE ${patternOf(asIndexed, hasTrigram(asIndexed))} OR ${inName})`;
  // OFFSET keeps the planner from walking all users in order instead.
  return idsFrom(Prisma.sql`${users(Prisma.sql`${indexed} AND ${filter}`)} OFFSET 0`, matches);
}
