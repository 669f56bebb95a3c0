import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { auth } from '../../auth';
import { useSignInOptions } from '../../sign-in-options';
import { EmailField, PasswordField } from '../../ui/field';
import { Form } from '../../ui/form';
import { EntryPage } from '../../ui/page';
import { SignOutNotice } from './sign-out-notice';

export function LoginPage(): ReactElement {
  const { search } = useLocation();
  const footer = useSignInOptions()?.registrationOpen !== false && (
    <>
      New here? <Link to={`/register${search}`}>Create an account</Link>
    </>
  );
  return (
    <EntryPage title="Sign in" intro="Use your email and password." footer={footer}>
      <SignOutNotice />
      <Form action="Sign in" submit={({ text }) => auth.login({ email: text('email'), password: text('password') })}>
        <EmailField />
        <PasswordField name="password" label="Password" autoComplete="current-password" />
      </Form>
    </EntryPage>
  );
}
