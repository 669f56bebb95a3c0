import { dictionary } from '@zxcvbn-ts/language-common';
import { invalidFields } from '../platform/http/api-error.js';
import type { Services } from '../services.js';

const MAX_LENGTH = 256;
const commonPasswords = new Set(dictionary['passwords-common'].filter((password) => password.length >= 8));

function objectionTo(password: string, email: string, minLength: number): string | undefined {
  const length = [...password].length;
  if (length < minLength) return `Use at least ${minLength} characters.`;
  if (length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
  if (commonPasswords.has(password.toLowerCase()))
    return 'This password is too common. Choose one that is harder to guess.';
  return password.toLowerCase() === email ? 'Your password must not be your email address.' : undefined;
}

/** Refuses a password that may not be chosen, naming `field`. */
export function checkNewPassword({ config }: Services, field: string, password: string, email: string): void {
  const objection = objectionTo(password.normalize('NFC'), email, config.PASSWORD_MIN_LENGTH);
  if (objection) throw invalidFields({ [field]: objection });
}
