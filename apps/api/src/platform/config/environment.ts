import { readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { codeOf } from '../errors.js';

export type Environment = Record<string, string | undefined>;

const SECRETS = ['DATABASE_URL', 'AUTH_SECRET', 'REDIS_URL', 'JWT_PRIVATE_KEY', 'JWT_SECRET', 'SMTP_URL'];

// Windows editors and PowerShell write byte-order marks and UTF-16. TextDecoder drops the mark.
function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
}

function readDotEnv(path: string): Environment {
  try {
    return parse(readText(path));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return {};
    throw new Error(`${path} cannot be read (${codeOf(error)}). Make it a readable file, or remove it.`);
  }
}

/** The process's variables over those of `.env`, with each `NAME_FILE` read into `NAME`. Blank counts as unset. */
export function readEnvironment(variables: Environment = process.env, dotEnvPath = '.env'): Environment {
  const environment = { ...withoutBlanks(readDotEnv(dotEnvPath)), ...withoutBlanks(variables) };
  for (const name of SECRETS) {
    const path = environment[`${name}_FILE`];
    if (!path) continue;
    if (environment[name]) throw new Error(`${name} and ${name}_FILE are both set. Keep one.`);
    try {
      environment[name] = readText(path).trim();
    } catch (error) {
      throw new Error(`${name}_FILE: expected a readable file, but ${path} gave ${codeOf(error)}.`);
    }
  }
  return environment;
}
