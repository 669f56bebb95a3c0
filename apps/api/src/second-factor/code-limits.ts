import type { Limit } from '../platform/rate-limits.js';

// Per account, because only someone with the password gets this far. Recovery codes count apart,
// so that whoever uses up the six-digit guesses has not locked the owner out.
export const WRONG_CODES: Limit[] = [
  { name: 'code', max: 5, seconds: 300 },
  { name: 'code-daily', max: 30, seconds: 86_400 },
];
export const WRONG_RECOVERY_CODES: Limit[] = [{ name: 'recovery-code', max: 10, seconds: 900 }];
