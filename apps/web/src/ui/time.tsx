import type { ReactElement } from 'react';

const withTime = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function Time({ at }: { at: string }): ReactElement {
  return (
    <time dateTime={at} title={at}>
      {withTime.format(new Date(at))}
    </time>
  );
}
