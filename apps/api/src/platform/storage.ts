import { resolve } from 'node:path';
import type { Config } from './config/config.js';
import { prepareDataFolder, storedSecret } from './embedded-postgres/data-folder.js';
import { openEmbeddedPostgres } from './embedded-postgres/embedded-postgres.js';
import { codeOf, summaryOf } from './errors.js';
import type { Logger } from './log.js';

/** Where the data is and what unlocks it. */
export interface Storage {
  databaseUrl: string;
  authSecrets: string[];
  /** Where mail goes when there is no SMTP server. */
  outbox: string;
  /** For people: holds no password. */
  description: string;
  close(): Promise<void>;
}

export async function openStorage(config: Config, serving: boolean, log: Logger): Promise<Storage> {
  const { DATABASE_URL, AUTH_SECRET } = config;
  if (DATABASE_URL && AUTH_SECRET) {
    const description = 'the PostgreSQL at DATABASE_URL';
    return {
      databaseUrl: DATABASE_URL,
      authSecrets: AUTH_SECRET,
      outbox: resolve(config.DATA_DIR ?? '.keyturn', 'outbox'),
      description,
      close: async () => {},
    };
  }
  try {
    const folder = prepareDataFolder(config.DATA_DIR);
    const authSecrets = AUTH_SECRET ?? [storedSecret(folder, 'auth-secret')];
    const { url, close } = await openEmbeddedPostgres(folder, serving, log);
    return {
      databaseUrl: url,
      authSecrets,
      outbox: resolve(folder.path, 'outbox'),
      description: `${folder.path} (embedded PostgreSQL)`,
      close,
    };
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new Error(
      `The data folder cannot be used (${summaryOf(error)}). Set DATA_DIR to a folder that you can write.`,
    );
  }
}
