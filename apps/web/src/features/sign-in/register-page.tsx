import { type ReactElement, useState } from 'react';
import { Link, useLocation } from 'react-router';
import { auth } from '../../auth';
import { useSignInOptions } from '../../sign-in-options';
import { EmailField, Field } from '../../ui/field';
import { Form, type FormValues } from '../../ui/form';
import { NewPasswordField } from '../../ui/new-password-field';
import { EntryPage } from '../../ui/page';

export function RegisterPage(): ReactElement {
  const { search } = useLocation();
  const isClosed = useSignInOptions()?.registrationOpen === false;
  const [mailedTo, setMailedTo] = useState<string>();
  const footer = (
    <>
      Have an account? <Link to={`/login${search}`}>Sign in</Link>
    </>
  );

  async function register({ text }: FormValues): Promise<void> {
    const user = await auth.register({ name: text('name'), email: text('email'), password: text('password') });
    if (!user) setMailedTo(text('email'));
  }

  if (isClosed) return <EntryPage title="Registration is closed" intro="Ask an admin to invite you." footer={footer} />;
  if (mailedTo)
    return (
      <EntryPage
        title="Check your mail"
        intro={`We have sent a link to ${mailedTo}. Open it to finish.`}
        footer={footer}
      />
    );
  return (
    <EntryPage title="Create your account" footer={footer}>
      <Form action="Create account" submit={register}>
        <Field name="name" label="Name (optional)" autoComplete="name" />
        <EmailField />
        <NewPasswordField />
      </Form>
    </EntryPage>
  );
}
