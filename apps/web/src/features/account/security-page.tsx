import { useAuthState } from '@keyturn/client/react';
import type { ReactElement } from 'react';
import { account, auth } from '../../auth';
import { AccountHint, PasswordField } from '../../ui/field';
import { Form } from '../../ui/form';
import { NewPasswordField } from '../../ui/new-password-field';
import { Page, Section } from '../../ui/page';
import { SecondFactors } from '../second-factor/second-factors';

export function SecurityPage(): ReactElement {
  const email = useAuthState().user?.email ?? '';
  return (
    <Page title="Security" intro="How you sign in.">
      <Section title="Change password" intro="Your other devices will be signed out.">
        <Form
          action="Change password"
          done="Your password is changed, and your other devices are signed out."
          clearWhenDone
          submit={({ text }) =>
            account.changePassword({ currentPassword: text('currentPassword'), newPassword: text('newPassword') })
          }
        >
          <AccountHint email={email} />
          <PasswordField name="currentPassword" label="Current password" autoComplete="current-password" />
          <NewPasswordField name="newPassword" label="New password" />
        </Form>
      </Section>
      <SecondFactors email={email} />
      <Section title="Sign out everywhere" intro="Ends every session, this one too, within a second.">
        <Form action="Sign out everywhere" look="danger" submit={auth.logoutAll} />
      </Section>
    </Page>
  );
}
