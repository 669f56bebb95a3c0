import { expect, test } from 'vitest';
import { BoundedCache } from './bounded-cache.js';
import { RevocationList } from './revocation-list.js';

const claims = (ver) => ({ sid: 's', sub: 'u', roles: ['editor'], ver });

test('the highest version counts, whatever order entries arrive in', () => {
  const list = new RevocationList();
  expect([7, 3, 7].map((id) => list.add({ id, kind: 'role', target: 'editor', until: 100 }))).toEqual([
    true,
    false,
    false,
  ]);
  expect([list.verdict(claims(6), 'k'), list.verdict(claims(7), 'k')]).toEqual(['token_stale', undefined]);
});

test('revoked outranks stale, and an entry goes only after its time', () => {
  const list = new RevocationList();
  list.add({ id: 2, kind: 'user', target: 'u', until: 200 });
  list.add({ id: 1, kind: 'session', target: 's', until: 100 });
  list.prune(100_000);
  expect(list.verdict(claims(0), 'k')).toBe('token_revoked');
  list.prune(100_001);
  expect(list.verdict(claims(0), 'k')).toBe('token_stale');
});

test('the cache stays within its size and keeps what is in use', () => {
  const cache = new BoundedCache(10);
  cache.set('busy', 0);
  for (let n = 0; n < 100; n++) {
    cache.set(`${n}`, n);
    expect(cache.get('busy')).toBe(0);
  }
  expect(cache.get('89')).toBeUndefined();
});
