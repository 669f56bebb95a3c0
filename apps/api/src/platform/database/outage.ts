import { codeOf } from '../errors.js';

// Socket errors, Prisma's codes for a lost or busy connection, and the SQLSTATEs of a server that is
// unreachable (08, 28, 3D, 55000), full (53), stopping (57), in conflict (40) or read-only after a failover (25006).
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN|NOENT)|P10\d\d|P20(24|28|34|37)|(08|28|3D|40|53|57)\w{3}|25006|55000)$/;
const OUTAGE_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/;
// pg gives these no code.
const OUTAGE_MESSAGE = /Connection terminated|timeout exceeded when trying to connect|is not queryable/;

interface WrappedError extends Error {
  kind?: string;
  originalCode?: string;
  meta?: { driverAdapterError?: unknown };
}

/** Whether the database failed us, so that trying again later may work. */
export function isDatabaseOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { kind = '', originalCode = '', message = '', meta, cause } = error as WrappedError;
  return (
    OUTAGE_CODE.test(codeOf(error) ?? originalCode) ||
    OUTAGE_KIND.test(kind) ||
    OUTAGE_MESSAGE.test(message) ||
    isDatabaseOutage(meta?.driverAdapterError ?? cause)
  );
}
