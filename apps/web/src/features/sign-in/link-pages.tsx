import { useAuthState } from '@keyturn/client/react';
import type { ReactElement } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { auth, signIn } from '../../auth';
import { Form } from '../../ui/form';
import { NewPasswordField } from '../../ui/new-password-field';
import { EntryPage } from '../../ui/page';
import { useLinkToken } from './use-link-token';

/** "Done" lives in the history, because the page starts afresh if the link signs its user out. The token leaves the address. */
function useDone(): [boolean, () => Promise<void>] {
  const { pathname, state } = useLocation();
  const navigate = useNavigate();
  const { user } = useAuthState();
  async function finish(): Promise<void> {
    await navigate(pathname, { replace: true, state: 'done' });
    if (user) await auth.refresh().catch(() => {});
  }
  return [state === 'done', finish];
}

function Done({ title }: { title: string }): ReactElement {
  return (
    <EntryPage title={title}>
      <Link className="button primary" to="/account">
        {useAuthState().user ? 'Go to your account' : 'Sign in'}
      </Link>
    </EntryPage>
  );
}

export function SetPasswordPage({ title }: { title: string }): ReactElement {
  const token = useLinkToken();
  const [done, finish] = useDone();
  if (done) return <Done title="Your password is set" />;
  return (
    <EntryPage
      title={title}
      intro="Choose the password that you will sign in with."
      footer={<Link to="/forgot-password">Get a new link</Link>}
    >
      <Form
        action="Set password"
        submit={({ text }) => signIn.resetPassword({ token, password: text('password') }).then(finish)}
      >
        <NewPasswordField label="New password" />
      </Form>
    </EntryPage>
  );
}

export function VerifyEmailPage(): ReactElement {
  const token = useLinkToken();
  const [done, finish] = useDone();
  if (done) return <Done title="Your address is confirmed" />;
  return (
    <EntryPage
      title="Confirm your address"
      intro="One click shows that this mailbox is yours."
      footer={<Link to="/account">Sign in to get a new link</Link>}
    >
      <Form action="Confirm" submit={() => signIn.verifyEmail(token).then(finish)} />
    </EntryPage>
  );
}
