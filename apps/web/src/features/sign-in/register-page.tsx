import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { auth } from '../../auth';
import { EmailField, Field, PasswordField } from '../../ui/field';
import { Form } from '../../ui/form';
import { EntryPage } from '../../ui/page';

export function RegisterPage(): ReactElement {
  const { search } = useLocation();
  const footer = (
    <>
      Have an account? <Link to={`/login${search}`}>Sign in</Link>
    </>
  );
  return (
    <EntryPage title="Create your account" intro="It takes less than a minute." footer={footer}>
      <Form
        action="Create account"
        submit={({ text }) => auth.register({ name: text('name'), email: text('email'), password: text('password') })}
      >
        <Field name="name" label="Name (optional)" autoComplete="name" />
        <EmailField />
        <PasswordField
          name="password"
          label="Password"
          autoComplete="new-password"
          hint="A few unrelated words make a strong one."
        />
      </Form>
    </EntryPage>
  );
}
