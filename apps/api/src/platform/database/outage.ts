import { codeOf } from '../errors.js';

const OUTAGE_CODES = [
  // The network, and a Unix socket that is gone.
  /^E(CONN\w+|NET\w+|HOST\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|ADDRNOTAVAIL|[MN]FILE|NOENT)$/,
  // A certificate that has expired or been replaced since the start.
  /CERT|^UNABLE_TO_|^ERR_(TLS|SSL)_/,
  // Prisma: a lost or busy connection, or a transaction that ran out of time or met another.
  /^P(10\d\d|20(24|28|34|37))$/,
  // PostgreSQL: unreachable (08, 28, 3D, 55000), in conflict (40), full (53), stopping or out of time (57), failing (58).
  /^((08|28|3D|40|53|57|58)\w{3}|55000)$/,
  // PostgreSQL: read-only after a failover, or tired of waiting for us or for a lock.
  /^(25006|25P0[34]|55P03)$/,
];
const OUTAGE_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/;
// pg gives these no code.
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|Query read timeout|is not queryable|SSL connection/;

interface WrappedError extends Error {
  kind?: string;
  originalCode?: string;
  meta?: { driverAdapterError?: unknown };
}

/** Whether the database failed us, so that trying again later may work. */
export function isDatabaseOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { kind = '', originalCode = '', message = '', meta, cause } = error as WrappedError;
  const code = codeOf(error) ?? originalCode;
  return (
    OUTAGE_CODES.some((pattern) => pattern.test(code)) ||
    OUTAGE_KIND.test(kind) ||
    OUTAGE_MESSAGE.test(message) ||
    isDatabaseOutage(meta?.driverAdapterError ?? cause)
  );
}
