import { AccessError } from './access-error.js';
import { BoundedCache } from './bounded-cache.js';
import { type Claims, readClaims, type SignedToken } from './claims.js';
import type { RevocationList } from './revocation-list.js';

interface TokenCheckOptions {
  issuer: string;
  audience: string;
  now(): number;
  revocations: RevocationList;
  /** Whether the list is recent enough to be trusted. */
  isCaughtUp(): boolean;
  hasKey(kid: string): boolean;
  cacheSize?: number;
}

/** `checkSignature` runs only for a token that is not in the cache. */
export type TokenCheck = (
  token: string | undefined,
  checkSignature: (token: string) => Promise<SignedToken>,
) => Promise<Claims>;

/** Caches only what cannot change. Time, keys and revocations are looked at on every call. */
export function createTokenCheck(options: TokenCheckOptions): TokenCheck {
  const { issuer, audience, revocations } = options;
  const cache = new BoundedCache<{ claims: Claims; kid: string }>(options.cacheSize ?? 20_000);

  return async (token, checkSignature) => {
    if (!token) throw new AccessError('token_missing');
    if (!options.isCaughtUp()) throw new AccessError('unavailable');

    let known = cache.get(token);
    if (!known || !options.hasKey(known.kid)) {
      const signed = await checkSignature(token);
      known = { claims: readClaims(signed, issuer, audience), kid: String(signed.header.kid) };
      cache.set(token, known);
    }

    const { claims, kid } = known;
    const now = options.now() / 1000;
    if (now < (claims.nbf ?? 0)) throw new AccessError('token_invalid');
    if (now >= claims.exp) throw new AccessError('token_expired');
    const refusal = revocations.verdict(claims, kid);
    if (refusal) throw new AccessError(refusal);
    return claims;
  };
}
