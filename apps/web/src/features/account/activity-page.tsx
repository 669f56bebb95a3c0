import type { ReactElement } from 'react';
import { account } from '../../auth';
import { eventNames } from '../../ui/event-names';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Time } from '../../ui/time';

export function ActivityPage(): ReactElement {
  return (
    <Page title="Activity" intro="Security events on your account. If one was not you, change your password.">
      <div className="card section">
        <PagedTable
          queryKey={['my-events']}
          load={account.securityEvents}
          label="Security events"
          empty="Nothing has happened yet."
          keyOf={(event) => event.id}
          columns={{
            Event: ({ action }) => <strong>{eventNames[action] ?? action}</strong>,
            From: ({ byAdmin, device, address }) =>
              byAdmin ? 'An admin' : [device, address].filter(Boolean).join(', ') || 'The server',
            When: ({ at }) => <Time at={at} />,
          }}
        />
      </div>
    </Page>
  );
}
