import type { PasswordChangeBody, ProfileBody, User } from '@keyturn/common';
import type { AuthClient } from '../client.js';
import { ignore } from '../timing.js';

export interface AccountApi {
  me(): Promise<User>;
  updateProfile(profile: ProfileBody): Promise<User>;
  /** Ends the user's other sessions. */
  changePassword(passwords: PasswordChangeBody): Promise<void>;
  deleteAccount(password: string): Promise<void>;
}

/** @example await accountApi(auth).changePassword({ currentPassword, newPassword }); */
export function accountApi(auth: AuthClient): AccountApi {
  // The change has been made, so a refresh that fails is no reason to report otherwise.
  const thenRefresh = <Reply>(reply: Reply): Promise<Reply> =>
    auth
      .refresh()
      .catch(ignore)
      .then(() => reply);
  return {
    me: () => auth.request('GET', '/api/me'),
    updateProfile: (profile) => auth.request<User>('PATCH', '/api/me', profile).then(thenRefresh),
    changePassword: (passwords) => auth.request('POST', '/api/me/password', passwords).then(thenRefresh),
    deleteAccount: (password) => auth.request('DELETE', '/api/me', { password }).then(auth.logout),
  };
}
