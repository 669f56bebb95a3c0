import { useAuthState } from '@keyturn/client/react';
import type { ReactElement } from 'react';
import { Navigate } from 'react-router';
import { signIn } from '../../auth';
import { EmailField } from '../../ui/field';
import { Form } from '../../ui/form';
import { NewPasswordField } from '../../ui/new-password-field';
import { EntryPage } from '../../ui/page';
import { useLinkToken } from './use-link-token';

export function SetupPage(): ReactElement {
  const token = useLinkToken();
  const { user } = useAuthState();
  if (user?.roles.includes('admin')) return <Navigate to="/admin" replace />;
  return (
    <EntryPage
      title="Create the first admin"
      intro="If you have registered already, enter that account's email and password."
    >
      <Form
        action="Become admin"
        submit={({ text }) => signIn.setUp({ token, email: text('email'), password: text('password') })}
      >
        <EmailField defaultValue={user?.email} />
        <NewPasswordField />
      </Form>
    </EntryPage>
  );
}
