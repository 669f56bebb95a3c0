export type { User } from '@keyturn/common';
export { AuthError, type AuthErrorCode } from './auth-error.js';
export { type AuthClient, type AuthClientOptions, createAuthClient } from './client.js';
export type { AuthStorage } from './shared-record.js';
export type { AuthState, SignOutReason } from './state.js';
