import type { List, PageQuery, Session } from '@keyturn/common';
import type { QueryKey } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Action } from './dialog';
import { PagedTable } from './paged-table';
import { Time } from './time';

interface DeviceTableProps {
  queryKey: QueryKey;
  load(page: PageQuery): Promise<List<Session>>;
  /** Left out for someone who may only look. */
  end?(id: string): Promise<void>;
}

export function DeviceTable({ end, ...source }: DeviceTableProps): ReactElement {
  return (
    <PagedTable
      {...source}
      label="Devices"
      empty="Not signed in anywhere."
      keyOf={(session) => session.id}
      columns={{
        Device: ({ device, current }) => (
          <>
            <strong>{device}</strong> {current && <span className="tag good">This device</span>}
          </>
        ),
        Address: ({ address }) => address,
        'Last active': ({ lastActiveAt }) => <Time at={lastActiveAt} />,
        Actions: ({ id, device, current }) =>
          end &&
          !current && <Action label="Sign out" about={device} title={`Sign out ${device}?`} submit={() => end(id)} />,
      }}
    />
  );
}
