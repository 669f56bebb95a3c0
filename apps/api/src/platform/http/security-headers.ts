import { type Config, usesHttps } from '../config/config.js';

const POLICY =
  "default-src 'self';img-src 'self' data:;object-src 'none';base-uri 'none';form-action 'self';frame-ancestors 'none'";

/** On every reply. They never change, so they are worked out once. */
export function securityHeaders(config: Config): Record<string, string> {
  return {
    // Whatever may be cached says so itself.
    'cache-control': 'no-store',
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'cross-origin-resource-policy': 'same-origin',
    // Under no-referrer a browser may send "Origin: null" to its own site.
    'referrer-policy': 'same-origin',
    // Over plain http browsers ignore these, and complain about the second.
    ...(usesHttps(config) && {
      'strict-transport-security': 'max-age=31536000; includeSubDomains',
      'cross-origin-opener-policy': 'same-origin',
    }),
  };
}
