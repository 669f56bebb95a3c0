import type { ReactElement } from 'react';
import { productName } from '../product-name';

export function Brand(): ReactElement {
  return (
    <span className="brand">
      <img src="/icon.svg" alt="" width="28" height="28" />
      {productName}
    </span>
  );
}
