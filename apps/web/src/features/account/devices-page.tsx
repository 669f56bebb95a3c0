import type { ReactElement } from 'react';
import { account } from '../../auth';
import { DeviceTable } from '../../ui/device-table';
import { Action } from '../../ui/dialog';
import { Page } from '../../ui/page';

export function DevicesPage(): ReactElement {
  const tools = (
    <Action label="Sign out all others" title="Sign out all other devices?" submit={account.endOtherSessions}>
      <p className="muted">You stay signed in here.</p>
    </Action>
  );
  return (
    <Page
      title="Devices"
      intro="Where you are signed in. Signing a device out takes effect within a second."
      tools={tools}
    >
      <div className="card section">
        <DeviceTable queryKey={['my-sessions']} load={account.sessions} end={account.endSession} />
      </div>
    </Page>
  );
}
