import type { ReactElement } from 'react';

export function UserStatus({ disabled }: { disabled: boolean }): ReactElement {
  return <span className={`tag ${disabled ? 'bad' : 'good'}`}>{disabled ? 'Disabled' : 'Active'}</span>;
}
