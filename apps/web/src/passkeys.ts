import { AuthError } from '@keyturn/client';
import { passkeyApi } from '@keyturn/client/passkeys';
import { auth } from './auth';

export const passkeys = passkeyApi(auth);

/** The browser's own messages speak of the specification. */
export function explainPasskeyFailure(error: Error): never {
  if (error instanceof AuthError) throw error;
  if (error.name === 'InvalidStateError') throw new Error('This device already has a passkey for your account.');
  if (error.name === 'SecurityError') throw new Error("Passkeys work only at this site's own address.");
  throw new Error('No passkey was used. You can try again.');
}
