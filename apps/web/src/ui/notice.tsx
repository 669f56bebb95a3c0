import type { ReactElement, ReactNode } from 'react';

export function Notice({ tone, children }: { tone: 'info' | 'success' | 'error'; children: ReactNode }): ReactElement {
  return (
    <p className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </p>
  );
}
