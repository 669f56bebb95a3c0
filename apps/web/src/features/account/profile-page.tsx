import type { ReactElement } from 'react';
import { account } from '../../auth';
import { Field } from '../../ui/field';
import { Form } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { UserFacts } from '../../ui/user-facts';
import { EmailActions } from './email-actions';
import { useMe } from './use-me';
import { YourData } from './your-data';

export function ProfilePage(): ReactElement {
  const me = useMe();
  return (
    <Page title="Your account" intro="Who you are here, and what you may do.">
      <Loaded query={me}>
        {(user) => (
          <>
            <Section title="Details">
              <UserFacts user={user} />
              <EmailActions user={user} />
            </Section>
            <Section title="Edit profile">
              <Form
                action="Save"
                done="Your profile is saved."
                submit={({ text }) => account.updateProfile({ name: text('name') }).then(() => me.refetch())}
              >
                <Field name="name" label="Name" autoComplete="name" dir="auto" defaultValue={user.name ?? ''} />
              </Form>
            </Section>
            <YourData email={user.email} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
