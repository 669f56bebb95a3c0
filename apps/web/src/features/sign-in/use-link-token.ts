import { useLocation } from 'react-router';

/** Reading it uses nothing up. Only the person's own submit does, so a mail scanner cannot spoil the link. */
export function useLinkToken(): string {
  return new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
}
