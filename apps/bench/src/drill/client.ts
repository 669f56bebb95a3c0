import { type AuthClient, type AuthStorage, createAuthClient } from '@keyturn/client';
import { atEnd } from '../support/cleanup.js';

/** The real client, holding a session. */
export function clientWith(refreshToken: string, baseUrl: string, fetch: typeof globalThis.fetch): AuthClient {
  let stored = JSON.stringify({ refreshToken });
  const storage: AuthStorage = {
    getItem: () => stored,
    setItem(_key, value) {
      stored = value;
    },
  };
  const auth = createAuthClient({ baseUrl, storage, fetch });
  atEnd(auth.close);
  return auth;
}
