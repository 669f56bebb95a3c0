import type { List } from '@keyturn/common';
import { invalidFields } from '../http/api-error.js';

// Lists run newest first by a time and an id. A cursor names the last row shown, so a page costs the same at any depth.

export interface Position {
  time: Date;
  id: string;
}

export interface PageRequest {
  cursor?: string;
  limit: number;
}

export function positionOf({ cursor }: PageRequest, idPattern = /^[^\0]+$/): Position | undefined {
  if (!cursor) return undefined;
  const [, ms, id] = /^(-?\d{1,13}) (.+)$/s.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (!id || !idPattern.test(id)) throw invalidFields({ cursor: 'This is not a cursor that this list gave out.' });
  return { time: new Date(Number(ms)), id };
}

/** `rows` holds one row more than the page, if there is one. */
export function pageOf<Row>(rows: Row[], { limit }: PageRequest, position: (row: Row) => Position): List<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const next = last && position(last);
  const nextCursor = next ? Buffer.from(`${next.time.getTime()} ${next.id}`).toString('base64url') : null;
  return { items: rows.slice(0, limit), nextCursor };
}

export function wholeList<Item>(items: Item[]): List<Item> {
  return { items, nextCursor: null };
}

/** Every page of a list, one after another. */
export async function* allPages<Item>(read: (page: PageRequest) => Promise<List<Item>>): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await read({ cursor, limit: 1000 });
    yield* page.items;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
