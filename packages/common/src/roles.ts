import { z } from 'zod';

export const roleSchema = z.object({ name: z.string(), permissions: z.array(z.string()) });
export type Role = z.infer<typeof roleSchema>;

export const roleListSchema = z.object({ items: z.array(roleSchema), nextCursor: z.string().nullable() });
