import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { productName } from '../product-name';
import { Brand } from './brand';

interface PageProps {
  title: string;
  intro?: ReactNode;
  children?: ReactNode;
}

/** The heading takes the focus, which is how a screen reader learns that the page has changed. */
export function Page({ title, intro, tools, children }: PageProps & { tools?: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · ${productName}`;
    heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <div className="page">
      <div className="page-head">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {intro && <p className="muted">{intro}</p>}
        </div>
        {tools}
      </div>
      {children}
    </div>
  );
}

/** A page on its own, for someone who is not signed in. */
export function EntryPage({ footer, ...page }: PageProps & { footer?: ReactNode }): ReactElement {
  return (
    <main className="entry">
      <Brand />
      <div className="card entry-card">
        <Page {...page} />
      </div>
      {footer && <p className="muted">{footer}</p>}
    </main>
  );
}

export function Section({ title, intro, children }: PageProps): ReactElement {
  return (
    <section className="card section">
      <div>
        <h2>{title}</h2>
        {intro && <p className="muted">{intro}</p>}
      </div>
      {children}
    </section>
  );
}
