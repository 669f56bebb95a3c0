import type { OneTimeToken } from '../generated/prisma/client.js';
import type { Queries } from '../platform/database/connect.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Caller } from '../platform/http/caller.js';
import { findToken, type Purpose, spendToken } from '../platform/one-time-tokens.js';
import { enforce, type Limit, networkOf } from '../platform/rate-limits.js';
import type { Services } from '../services.js';

const WRONG_LINKS: Limit = { name: 'link', max: 100, seconds: 900 };

/** The token goes in the fragment, which browsers send to no server and so to no proxy's log. */
export function linkTo({ config }: Services, page: string, token: string): string {
  return `${config.PUBLIC_URL}/${page}#token=${token}`;
}

export function linkInvalid(): ApiError {
  return new ApiError('link_invalid', 'This link has expired or has already been used.');
}

export async function findLink(
  services: Services,
  caller: Caller,
  purposes: Purpose[],
  token: string,
): Promise<OneTimeToken> {
  const link = await findToken(services.db, services.clock, purposes, token);
  if (link) return link;
  await enforce(services.limits, WRONG_LINKS, networkOf(caller.address));
  throw linkInvalid();
}

export async function spendLink(tx: Queries, link: OneTimeToken): Promise<void> {
  if (!(await spendToken(tx, link))) throw linkInvalid();
}

/** What a mailed link carries: where it was sent, and the password that the account had then. */
export type MailedFor = { email: string; passwordVersion: number };
