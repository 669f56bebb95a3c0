import { errorStatus } from './error-codes.js';

const details = {
  token_missing: 'Send an access token as "Authorization: Bearer <token>".',
  token_expired: 'The access token has expired.',
  token_invalid: 'The access token is not valid.',
  token_revoked: 'The access token has been revoked.',
  token_stale: 'The access token is out of date. Refresh it.',
  forbidden: 'You do not have the role or permission that this needs.',
  second_factor_missing: 'This needs a sign-in with an authenticator code or a passkey.',
  unavailable: 'Access tokens cannot be checked right now. Try again shortly.',
} as const;

export type AccessErrorCode = keyof typeof details;

/** Why a request was not let in. `status` is 401, 403, or 503 when the answer is not known. */
export class AccessError extends Error {
  override readonly name = 'AccessError';
  readonly code: AccessErrorCode;
  readonly status: number;

  constructor(code: AccessErrorCode, options?: { cause?: unknown }) {
    super(details[code], options);
    this.code = code;
    this.status = errorStatus[code];
  }
}
