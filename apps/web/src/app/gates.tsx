import { useAuthState } from '@keyturn/client/react';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { auth, isForProxy } from '../auth';
import { Waiting } from '../ui/waiting';
import { HOME, returnPath } from './return-path';
import { Shell } from './shell';

/** Shows nothing that looks like a sign-out until the server has said that it is one. */
export function SignedInOnly(): ReactElement {
  const state = useAuthState();
  const { pathname, search, hash } = useLocation();
  if (state.user) return <Shell user={state.user} reconnecting={state.status === 'reconnecting'} />;
  if (state.status !== 'signed-out') return <Waiting reconnecting={state.status === 'reconnecting'} />;
  const here = pathname + search + hash;
  // Whoever signs in after a deliberate sign-out may be someone else, so they start from home.
  const comesBack = here !== HOME && state.reason !== 'logout';
  return <Navigate to={comesBack ? `/login?next=${encodeURIComponent(here)}` : '/login'} replace />;
}

/** A session that began without the access cookie never gets one, so its owner signs in again. */
function BackToGuardedApp({ path }: { path: string }): ReactElement {
  const { data: hasCookie } = useQuery({
    queryKey: ['has-access-cookie', useAuthState().user],
    queryFn: async () => (await auth.getAccessToken()) === undefined,
    refetchInterval: 500,
  });
  useEffect(() => {
    if (hasCookie) location.replace(path);
  }, [hasCookie, path]);
  return hasCookie === false ? <Outlet /> : <Waiting reconnecting={false} />;
}

/** Pages start afresh when the user becomes known, which would throw away what had been typed by then. */
export function OnceKnown(): ReactElement {
  const { status, user } = useAuthState();
  return user || status === 'signed-out' ? <Outlet /> : <Waiting reconnecting={status === 'reconnecting'} />;
}

export function SignedOutOnly(): ReactElement {
  const { user } = useAuthState();
  const path = returnPath(useLocation().search);
  if (user) return isForProxy ? <BackToGuardedApp path={path} /> : <Navigate to={path} replace />;
  return <OnceKnown />;
}
