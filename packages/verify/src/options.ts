export interface VerifierOptions {
  /** Keyturn's PUBLIC_URL. */
  issuer: string;
  /** Keyturn's JWT_AUDIENCE. By default `keyturn`. */
  audience?: string;
  /** From `keyturn service-keys create`. Without it a token stays good until it expires, whatever happens to its user. */
  serviceKey?: string;
  /** Where this service reaches Keyturn, if not at `issuer`. */
  baseUrl?: string;
  /** Keyturn's JWT_SECRET, if it signs with HS256. */
  secret?: string;
  /** How long to go on while cut off from Keyturn, before answering 503. By default 30. */
  maxStalenessSeconds?: number;
  /** Goes on past that limit, and so accepts tokens that were revoked meanwhile. */
  dangerouslyAcceptWhenStale?: boolean;
  /** How many verified tokens to remember. By default 20,000. */
  cacheSize?: number;
  /** Told when Keyturn cannot be reached. By default a process warning. */
  onError?(error: Error): void;
  /** For tests, in milliseconds: `now` since 1970, and `uptime` on a clock that never jumps. */
  clock?: { now(): number; uptime(): number };
}

export function originOf(name: string, address: string): string {
  if (!/^https?:\/\//.test(address) || !URL.canParse(address)) {
    throw new TypeError(`${name}: expected Keyturn's address, like https://auth.example.com.`);
  }
  return new URL(address).origin;
}
