import { createAuthClient } from '@keyturn/client';
import { onTestFinished, vi } from 'vitest';
import { closedAfterTest, newEmail, PASSWORD, testApp, testProxy } from './fixtures.js';

export function memoryStorage() {
  const items = new Map();
  return { getItem: async (key) => items.get(key), setItem: async (key, value) => items.set(key, value) };
}

function addTestRoutes(app) {
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request, body) => body);
    scope.post('/api/echo', (request) => request.body);
    scope.get('/api/never', (_request, reply) => reply.code(401).send());
  });
}

/** The real client, signed in to the real server through the faulty proxy. The device's clock stands still. */
export async function signedInClient({ settings = {}, deviceOffsetMs = 0, ...options } = {}) {
  const api = await testApp(settings, { prepare: addTestRoutes });
  const proxy = await testProxy(api.url);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + deviceOffsetMs });
  onTestFinished(() => vi.useRealTimers());
  const storage = memoryStorage();
  const open = () => closedAfterTest(createAuthClient({ baseUrl: proxy.url, storage, ...options }));
  const auth = open();
  const user = await auth.register({ email: newEmail(), password: PASSWORD });

  function pass(seconds) {
    api.clock.advance(seconds);
    vi.setSystemTime(Date.now() + seconds * 1000);
  }
  return { api, proxy, auth, user, storage, open, pass };
}
