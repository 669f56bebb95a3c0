import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { auth } from '../../auth';
import { useSignInOptions } from '../../sign-in-options';
import { EmailField, Field } from '../../ui/field';
import { Form } from '../../ui/form';
import { NewPasswordField } from '../../ui/new-password-field';
import { EntryPage } from '../../ui/page';

export function RegisterPage(): ReactElement {
  const { search } = useLocation();
  const footer = (
    <>
      Have an account? <Link to={`/login${search}`}>Sign in</Link>
    </>
  );
  if (useSignInOptions()?.registrationOpen === false) {
    return <EntryPage title="Registration is closed" intro="Ask an admin to invite you." footer={footer} />;
  }
  return (
    <EntryPage title="Create your account" intro="It takes less than a minute." footer={footer}>
      <Form
        action="Create account"
        submit={({ text }) => auth.register({ name: text('name'), email: text('email'), password: text('password') })}
      >
        <Field name="name" label="Name (optional)" autoComplete="name" />
        <EmailField />
        <NewPasswordField />
      </Form>
    </EntryPage>
  );
}
