import { createAuthClient } from '@keyturn/client';
import { accountApi, signInApi } from '@keyturn/client/api';

/** A proxy that guards another app sends people here to get the access cookie that it checks. */
export const isForProxy = new URLSearchParams(location.search).get('delivery') === 'cookies';

export const auth = createAuthClient({ delivery: isForProxy ? 'cookies' : 'browser' });
export const signIn = signInApi(auth);
export const account = accountApi(auth);
