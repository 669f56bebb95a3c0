import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Page } from './page';

export function NotFoundPage(): ReactElement {
  return (
    <Page title="Page not found" intro="There is nothing at this address, or your account may not see it.">
      <p>
        <Link to="/account">Go to your account</Link>
      </p>
    </Page>
  );
}
