import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { signIn } from '../../auth';
import { EmailField } from '../../ui/field';
import { Form } from '../../ui/form';
import { EntryPage } from '../../ui/page';

export function ForgotPasswordPage(): ReactElement {
  const [email, setEmail] = useState<string>();
  const footer = <Link to="/login">Back to sign in</Link>;
  if (email)
    return (
      <EntryPage
        title="Check your mail"
        intro={`If ${email} has an account, a link is on its way. It works for one hour.`}
        footer={footer}
      />
    );
  return (
    <EntryPage title="Reset your password" intro="We will mail you a link to choose a new one." footer={footer}>
      <Form
        action="Send the link"
        submit={({ text }) => signIn.forgotPassword(text('email')).then(() => setEmail(text('email')))}
      >
        <EmailField />
      </Form>
    </EntryPage>
  );
}
