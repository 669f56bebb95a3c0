import { createAuthClient } from '@keyturn/client';
import { atEnd } from '../support/cleanup.js';

/** The real client, holding a session. */
export function clientWith(refreshToken, baseUrl, fetch) {
  let stored = JSON.stringify({ refreshToken });
  const storage = {
    getItem: () => stored,
    setItem(_key, value) {
      stored = value;
    },
  };
  const auth = createAuthClient({ baseUrl, storage, fetch });
  atEnd(auth.close);
  return auth;
}
