import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createAuthClient } from './client.js';
import { AuthProvider, PerUser, useAuthState } from './react.js';

const Status = () => <p>{useAuthState().status}</p>;

test('rendering on a server shows the loading state and sends nothing', () => {
  const fetch = vi.fn();
  const page = (
    <AuthProvider client={createAuthClient({ fetch })}>
      <PerUser create={() => ({})}>{() => <Status />}</PerUser>
    </AuthProvider>
  );
  expect(renderToString(page)).toBe('<p>loading</p>');
  expect(fetch).not.toHaveBeenCalled();
});

test('a missing provider is named', () => {
  expect(() => renderToString(<Status />)).toThrow(/AuthProvider/);
});
