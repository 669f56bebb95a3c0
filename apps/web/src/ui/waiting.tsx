import type { ReactElement } from 'react';

export function Waiting({ reconnecting }: { reconnecting: boolean }): ReactElement {
  return (
    <main className="waiting">
      <div role="status">
        <span className="spinner" aria-hidden="true" />
        <h1 className={reconnecting ? undefined : 'visually-hidden'}>{reconnecting ? 'Reconnecting…' : 'Loading'}</h1>
        {reconnecting && <p className="muted">The server cannot be reached. This page goes on as soon as it can.</p>}
      </div>
    </main>
  );
}
