import type { Counted } from '../platform/rate-counters.js';

// Per account, because only someone with the password gets this far. Recovery codes count apart,
// so that whoever uses up the six-digit guesses has not locked the owner out.

export const wrongCodesOf = (userId: string): Counted[] => [
  [{ name: 'code', max: 5, seconds: 300 }, userId],
  [{ name: 'code-daily', max: 30, seconds: 86_400 }, userId],
];

export const wrongRecoveryCodesOf = (userId: string): Counted[] => [
  [{ name: 'recovery-code', max: 10, seconds: 900 }, userId],
];
