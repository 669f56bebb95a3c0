import { createPublicKey, type JsonWebKey } from 'node:crypto';
import { AccessError, type SignedToken } from '@keyturn/common/internal/tokens';
import { type Algorithm, createVerifier } from 'fast-jwt';
import { keepTrying, type Lifecycle, pause } from './keep-trying.js';

const RELOAD_MS = 60_000;
/** Made-up key ids can cause at most one request in this time. */
const LOOKUP_GAP_MS = 250;
const FETCH_TIMEOUT_MS = 5000;
const PUBLIC_KEY_ALGORITHMS = ['ES256', 'RS256', 'EdDSA'];

type SignatureCheck = (token: string) => SignedToken;

interface KeySet {
  has(kid: string): boolean;
  find(kid: string): Promise<SignatureCheck | undefined>;
  loaded: Promise<void>;
}

// The key decides the algorithm, never the token. Time is checked later, outside the cache.
function checkWith(key: string, algorithm: Algorithm): SignatureCheck {
  return createVerifier({
    key,
    algorithms: [algorithm],
    complete: true,
    ignoreExpiration: true,
    ignoreNotBefore: true,
  });
}

export function sharedSecret(secret: string): KeySet {
  const check = checkWith(secret, 'HS256');
  return { has: () => true, find: async () => check, loaded: Promise.resolve() };
}

export function followJwks(url: URL, lifecycle: Lifecycle): KeySet {
  const { signal } = lifecycle;
  let checks = new Map<string, SignatureCheck>();
  let lookup: Promise<void> | undefined;
  let gap: Promise<unknown> = Promise.resolve();

  function checkFor(jwk: JsonWebKey): [string, SignatureCheck] {
    const pem = createPublicKey({ key: jwk, format: 'jwk' }).export({ type: 'spki', format: 'pem' });
    return [String(jwk.kid), checkWith(pem.toString(), jwk.alg as Algorithm)];
  }

  async function load(): Promise<void> {
    const response = await fetch(url, {
      headers: { 'cache-control': 'no-cache' },
      signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    const { keys } = JSON.parse(text) as { keys: JsonWebKey[] };
    checks = new Map(keys.filter((jwk) => PUBLIC_KEY_ALGORITHMS.includes(String(jwk.alg))).map(checkFor));
  }

  /** A load that starts after this call. Loads never overlap, so an old reply cannot replace a newer one. */
  function loadSoon(): Promise<void> {
    lookup ??= gap.then(() => {
      lookup = undefined;
      const loading = load();
      gap = Promise.allSettled([loading, pause(LOOKUP_GAP_MS, signal)]);
      return loading;
    });
    return lookup;
  }

  return {
    has: (kid) => checks.has(kid),
    async find(kid) {
      if (!checks.has(kid)) {
        // The key may be a new one, so without the key set the token cannot be called invalid.
        await loadSoon().catch((cause: unknown) => Promise.reject(new AccessError('unavailable', { cause })));
      }
      return checks.get(kid);
    },
    loaded: new Promise((resolve) => {
      void keepTrying('Fetching the signing keys', lifecycle, async (succeeded) => {
        await loadSoon();
        succeeded();
        resolve();
        await pause(RELOAD_MS, signal, { keepAlive: false });
      });
    }),
  };
}
