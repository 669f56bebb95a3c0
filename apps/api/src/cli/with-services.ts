import type { z } from 'zod';
import { systemClock } from '../platform/clock.js';
import { parseConfig } from '../platform/config/config.js';
import { readEnvironment } from '../platform/config/environment.js';
import { createLog, logDestination } from '../platform/log.js';
import { openStorage, type Storage } from '../platform/storage.js';
import { openServices, type Services } from '../services.js';

/** Opens the database for `work`, starting the embedded one if nothing else has, and closes it whatever happens. */
export async function withServices(
  work: (services: Services, storage: Storage) => Promise<void>,
  { serving = false } = {},
): Promise<void> {
  const config = parseConfig(readEnvironment());
  // A command's standard output is its result, which scripts read.
  const log = createLog(config.LOG_LEVEL, await logDestination(serving ? process.stdout : process.stderr));
  const storage = await openStorage(config, serving, log);
  try {
    const services = await openServices(config, storage, log, systemClock);
    await work(services, storage).finally(services.close);
  } finally {
    await storage.close();
  }
}

export function parseArgument<Value>(name: string, schema: z.ZodType<Value>, text: string): Value {
  const result = schema.safeParse(text);
  if (!result.success) throw new Error(`${name}: ${result.error.issues[0]?.message}`);
  return result.data;
}
