import type { EndReason, ErrorCode } from '@keyturn/common';

interface Extras {
  errors?: Record<string, string>;
  reason?: EndReason;
  challenge?: string;
  retryAfterSeconds?: number;
}

/** A refusal that the caller is meant to read. The code decides the status. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ErrorCode;
  readonly errors: Extras['errors'];
  readonly reason: Extras['reason'];
  readonly challenge: Extras['challenge'];
  readonly retryAfterSeconds: Extras['retryAfterSeconds'];

  constructor(code: ErrorCode, detail: string, extras: Extras = {}) {
    super(detail);
    this.code = code;
    this.errors = extras.errors;
    this.reason = extras.reason;
    this.challenge = extras.challenge;
    this.retryAfterSeconds = extras.retryAfterSeconds;
  }
}

export function invalidFields(errors: Record<string, string>): ApiError {
  const detail = Object.entries(errors).map(([field, message]) => `${field}: ${message}`);
  return new ApiError('invalid_request', detail.join(' '), { errors });
}
