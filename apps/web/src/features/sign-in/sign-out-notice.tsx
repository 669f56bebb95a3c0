import type { SignOutReason } from '@keyturn/client';
import { useAuthState } from '@keyturn/client/react';
import type { ReactElement } from 'react';
import { Notice } from '../../ui/notice';

const explanations: Record<SignOutReason, string> = {
  logout: 'You have signed out.',
  expired: 'Your session has expired. Sign in again to go on.',
  signed_out: 'This session was signed out from somewhere else.',
  password_changed: 'You were signed out because your password was changed.',
  disabled: 'You were signed out because your account was disabled.',
  token_reused: 'You were signed out because someone else seems to have had a copy of your session.',
};

export function SignOutNotice(): ReactElement | null {
  const state = useAuthState();
  if (state.status !== 'signed-out' || !state.reason) return null;
  return <Notice tone="info">{explanations[state.reason] ?? explanations.expired}</Notice>;
}
