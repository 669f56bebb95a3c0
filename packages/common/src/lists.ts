import { z } from 'zod';

export const pageQuerySchema = z.object({
  cursor: z.string().max(1000).optional().describe("The previous page's `nextCursor`."),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

export interface PageQuery {
  cursor?: string;
  limit?: number;
}

export interface List<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function listOf<Item>(item: z.ZodType<Item, Item>): z.ZodType<List<Item>, List<Item>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}
