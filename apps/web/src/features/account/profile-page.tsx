import type { ReactElement } from 'react';
import { account } from '../../auth';
import { Field } from '../../ui/field';
import { Form } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Tags } from '../../ui/tags';
import { useMe } from './use-me';

export function ProfilePage(): ReactElement {
  const me = useMe();
  return (
    <Page title="Your account" intro="Who you are here, and what you may do.">
      <Loaded query={me}>
        {(user) => (
          <>
            <Section title="Details">
              <dl className="facts">
                <dt>Name</dt>
                <dd>{user.name ? <bdi>{user.name}</bdi> : <span className="muted">Not set</span>}</dd>
                <dt>Email</dt>
                <dd>{user.email}</dd>
                <dt>Roles</dt>
                <dd>
                  <Tags names={user.roles} />
                </dd>
                <dt>Permissions</dt>
                <dd>
                  <Tags names={user.permissions} />
                </dd>
              </dl>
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
          </>
        )}
      </Loaded>
    </Page>
  );
}
