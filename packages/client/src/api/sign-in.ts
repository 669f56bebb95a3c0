import type { SetupBody, SignInOptions, User } from '@keyturn/common';
import type { AuthClient } from '../client.js';

/** For someone who is not signed in yet. */
export interface SignInApi {
  options(): Promise<SignInOptions>;
  /** Makes the first admin, with the token of the link that the server printed. */
  setUp(details: Omit<SetupBody, 'delivery'>): Promise<User>;
}

/** @example const { registrationOpen } = await signInApi(auth).options(); */
export function signInApi({ request, signInWith }: AuthClient): SignInApi {
  return {
    options: () => request('GET', '/api/auth/options'),
    setUp: (details) => signInWith('setup', details),
  };
}
