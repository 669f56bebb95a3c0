import { randomBytes } from 'node:crypto';
import type { ServiceKeyInfo } from '@keyturn/common';
import { type Actor, record } from '../audit/record.js';
import { sha256 } from '../platform/digest.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { enforce, type Limit, networkOf } from '../platform/rate-limits.js';
import { revoking } from '../revocation/revoke.js';
import type { Services } from '../services.js';

const WRONG_KEYS: Limit = { name: 'service-key', max: 100, seconds: 900 };

/** Returns the key, which is stored only as a hash and so can be shown only now. */
export async function createServiceKey({ db, clock }: Services, actor: Actor, name: string): Promise<string> {
  // The prefix lets secret scanners recognise it.
  const key = `ktsk_${randomBytes(32).toString('base64url')}`;
  await db.$transaction(async (tx) => {
    const data = { name, hash: sha256(key), createdAt: new Date(clock.now()) };
    const { count } = await tx.serviceKey.createMany({ data, skipDuplicates: true });
    if (count === 0) {
      const message = `A service key named ${name} exists. Revoke it, or choose another name.`;
      throw new ApiError('conflict', message, { errors: { name: message } });
    }
    await record(tx, clock, { action: 'service_key.created', actor, details: { name } });
  });
  return key;
}

export async function listServiceKeys({ db }: Services): Promise<ServiceKeyInfo[]> {
  const keys = await db.serviceKey.findMany({ orderBy: { name: 'asc' } });
  return keys.map(({ name, createdAt, lastUsedAt }) => ({
    name,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }));
}

export function revokeServiceKey(services: Services, actor: Actor, name: string): Promise<void> {
  return revoking(services, async ({ tx, revoke }) => {
    const [key] = await tx.$queryRaw<{ id: string }[]>`DELETE FROM "ServiceKey" WHERE name = ${name} RETURNING id`;
    if (!key) throw new ApiError('not_found', `There is no service key named ${name}.`);
    await revoke('service_key', [key.id]);
    await record(tx, services.clock, { action: 'service_key.revoked', actor, details: { name } });
  });
}

/** Returns the key's id. */
export async function checkServiceKey({ db, clock, limits }: Services, caller: Caller, key?: string): Promise<string> {
  if (!key) throw new ApiError('token_missing', 'Send a service key as "Authorization: Bearer <key>".');
  const [found] = await db.serviceKey.updateManyAndReturn({
    where: { hash: sha256(key) },
    data: { lastUsedAt: new Date(clock.now()) },
  });
  if (found) return found.id;
  await enforce(limits, WRONG_KEYS, networkOf(caller.address));
  throw new ApiError('token_invalid', 'The service key is not valid. `keyturn service-keys create` makes one.');
}
