import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from '../../generated/prisma/client.js';

/** The client, or a transaction on it. */
export type Queries = Prisma.TransactionClient;

const CONNECT_TIMEOUT_MS = 5000;
const USE_TIMEOUT_MS = 15_000;

function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'keyturn',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A connection outside the pool. Losing it shows in the next query and in its `end` event. */
export async function connectAlone(url: string): Promise<pg.Client> {
  const client = new pg.Client(connectionOptions(url));
  client.on('error', () => {});
  await client.connect();
  return client;
}

export function openPool(url: string, poolSize: number): pg.Pool {
  const pool = new pg.Pool({ ...connectionOptions(url), max: poolSize });
  // The pool drops an idle connection that broke. Without a listener the event would end the process.
  pool.on('error', () => {});

  // pg's own query_timeout leaves the connection open, and so could hand on an unfinished transaction.
  const deadlines = new Map<pg.PoolClient, NodeJS.Timeout>();
  pool.on('acquire', (client) => deadlines.set(client, setTimeout(() => client.end(), USE_TIMEOUT_MS).unref()));
  pool.on('release', (_error, client) => {
    clearTimeout(deadlines.get(client));
    deadlines.delete(client);
  });
  return pool;
}

export function openDatabase(pool: pg.Pool): PrismaClient {
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: USE_TIMEOUT_MS },
  });
}
