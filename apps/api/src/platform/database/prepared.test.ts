import { expect, test } from 'vitest';
import { testApp } from '../../../test/support/fixtures.js';

test('refreshes go on when the connection has lost its statements, as behind a transaction pooler', async () => {
  const api = await testApp({ DATABASE_POOL_SIZE: '1' });
  let grant = await api.signUp();
  for (let n = 0; n < 3; n++) {
    grant = (await api.refresh(grant.refreshToken)).body;
    expect(grant.accessToken).toBeDefined();
    await api.db.$executeRaw`DEALLOCATE ALL`;
  }
});
