import type { ReactElement, ReactNode } from 'react';
import { Button } from './button';
import { Notice } from './notice';

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: Error | null; refetch(): unknown };
  children(data: Data): ReactNode;
}

export function Skeleton(): ReactElement {
  return (
    <div className="skeleton" role="status">
      <span className="visually-hidden">Loading</span>
    </div>
  );
}

/** A query's data, or what stands in for it while it loads or after it has failed. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactElement {
  if (query.data !== undefined) return <>{children(query.data)}</>;
  if (!query.error) return <Skeleton />;
  return (
    <div className="form">
      <Notice tone="error">{query.error.message}</Notice>
      <div className="actions">
        <Button look="plain" onClick={() => query.refetch()}>
          Try again
        </Button>
      </div>
    </div>
  );
}
