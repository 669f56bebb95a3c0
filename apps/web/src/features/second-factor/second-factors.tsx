import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useCallback, useState } from 'react';
import { account } from '../../auth';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { LoginForm } from '../sign-in/login-form';
import { AuthenticatorSection } from './authenticator-section';
import { PasskeysSection } from './passkeys-section';

function SignInAgain({ email, onDone }: { email: string; onDone(): unknown }): ReactElement {
  const [open, setOpen] = useState(false);
  const done = useCallback(() => void onDone(), [onDone]);
  return (
    <Section
      title="Confirm that it is you"
      intro="Adding or removing an authenticator app or a passkey needs a recent sign-in."
    >
      <div className="actions">
        <Button onClick={() => setOpen(true)}>Sign in again</Button>
      </div>
      {open && (
        <Dialog title="Sign in again" onClose={() => setOpen(false)}>
          {(close) => (
            <>
              <LoginForm email={email} onDone={done} />
              <Button look="plain" onClick={close}>
                Cancel
              </Button>
            </>
          )}
        </Dialog>
      )}
    </Section>
  );
}

export function SecondFactors({ email }: { email: string }): ReactElement {
  const factors = useQuery({
    queryKey: ['second-factors'],
    queryFn: account.secondFactors,
    // Only while the sign-in counts as recent, so that an idle tab does not keep its session alive.
    refetchInterval: ({ state }) => (state.data?.recentSignIn ? 30_000 : false),
  });
  return (
    <Loaded query={factors}>
      {(data) => (
        <>
          {!data.recentSignIn && <SignInAgain email={email} onDone={factors.refetch} />}
          <AuthenticatorSection {...data} />
          <PasskeysSection {...data} />
        </>
      )}
    </Loaded>
  );
}
