import { createPrivateKey, type KeyObject } from 'node:crypto';
import { type Setting, setting } from './value-types.js';

export const ALGORITHMS = ['ES256', 'RS256', 'EdDSA', 'HS256'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

function algorithmOf({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): Algorithm | undefined {
  if (type === 'ec' && details?.namedCurve === 'prime256v1') return 'ES256';
  if (type === 'rsa' && Number(details?.modulusLength) >= 2048) return 'RS256';
  return type === 'ed25519' ? 'EdDSA' : undefined;
}

/** Deployment tools hand over a PEM quoted, with `\n` escapes, or with its line breaks turned into spaces. */
function readPem(text: string): KeyObject {
  const [, label, body = ''] = /-----BEGIN ([A-Z ]*PRIVATE KEY)-----([^-]+)-----END \1-----/.exec(text) ?? [];
  return createPrivateKey(`-----BEGIN ${label}-----\n${body.replace(/\\+[rn]|\s/g, '')}\n-----END ${label}-----\n`);
}

export const privateKey: Setting<KeyObject> = setting(
  'a whole, unencrypted PEM private key from BEGIN to END (P-256, Ed25519, or RSA of 2048 bits or more); in .env, quote it',
  (text) => {
    try {
      const key = readPem(text);
      return algorithmOf(key) && key;
    } catch {
      return undefined;
    }
  },
);

interface KeySettings {
  JWT_ALGORITHM?: Algorithm;
  JWT_PRIVATE_KEY?: KeyObject;
  JWT_SECRET?: string;
}

/** A key of the adopter's own decides the algorithm. */
export function algorithmFor({
  JWT_ALGORITHM: asked,
  JWT_PRIVATE_KEY: key,
  JWT_SECRET: secret,
}: KeySettings): Algorithm {
  if (key && secret) throw new Error('JWT_PRIVATE_KEY and JWT_SECRET are both set. Keep one.');
  const fitting = key ? algorithmOf(key) : secret && 'HS256';
  if (asked && fitting && asked !== fitting) {
    throw new Error(`JWT_ALGORITHM: expected ${fitting}, to fit ${key ? 'JWT_PRIVATE_KEY' : 'JWT_SECRET'}.`);
  }
  return fitting || asked || 'ES256';
}
