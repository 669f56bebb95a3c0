/** Every error code, with the HTTP status that carries it. Codes are stable. */
export const errorStatus = {
  invalid_request: 400,
  invalid_credentials: 401,
  token_missing: 401,
  token_expired: 401,
  token_invalid: 401,
  token_revoked: 401,
  token_stale: 401,
  account_disabled: 403,
  forbidden: 403,
  origin_refused: 403,
  refresh_invalid: 403,
  refresh_reused: 403,
  not_found: 404,
  request_timeout: 408,
  conflict: 409,
  email_taken: 409,
  last_admin: 409,
  body_too_large: 413,
  unsupported_media_type: 415,
  rate_limited: 429,
  headers_too_large: 431,
  internal_error: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof errorStatus;
