import { createHmac, createPublicKey, generateKeyPairSync, sign } from 'node:crypto';
import { claimsOf } from './http-caller.js';

export const newPem = (type = 'ec', options = { namedCurve: 'P-256' }) =>
  generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });

const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');

/** Variations on a genuine token from a server that signs with `pem`. All but `faithfulCopy` must be refused. */
export function forgeTokens(genuine, pem) {
  const [headerPart, , signaturePart] = genuine.split('.');
  const header = JSON.parse(Buffer.from(headerPart, 'base64url').toString());
  const claims = claimsOf(genuine);
  const es256 = (key) => (text) => sign('sha256', Buffer.from(text), { key, dsaEncoding: 'ieee-p1363' });
  const publicPem = createPublicKey(pem).export({ type: 'spki', format: 'pem' });

  function token(headerChanges, claimChanges = {}, signer = es256(pem)) {
    const text = `${encode({ ...header, ...headerChanges })}.${encode({ ...claims, ...claimChanges })}`;
    return `${text}.${signer(text).toString('base64url')}`;
  }

  return {
    faithfulCopy: token({}),
    defective: {
      'no signature': token({ alg: 'none' }, {}, () => Buffer.alloc(0)),
      'an empty signature': token({}, {}, () => Buffer.alloc(0)),
      'HS256 under the public key': token({ alg: 'HS256' }, {}, (text) =>
        createHmac('sha256', publicPem).update(text).digest(),
      ),
      'another algorithm named': token({ alg: 'ES384' }),
      'another key under our kid': token({}, {}, es256(newPem())),
      'an unknown key': token({ kid: 'unknown' }, {}, es256(newPem())),
      'no kid': token({ kid: undefined }),
      'altered claims': `${headerPart}.${encode({ ...claims, roles: ['admin'] })}.${signaturePart}`,
      'the wrong issuer': token({}, { iss: 'https://other.example.com' }),
      'the wrong audience': token({}, { aud: 'other' }),
      'the wrong type': token({ typ: 'JWT' }),
      'no type': token({ typ: undefined }),
      'no expiry': token({}, { exp: undefined }),
      'no session': token({}, { sid: undefined }),
      'a start in the future': token({}, { nbf: claims.iat + 600 }),
      'expired and forged': token({}, { exp: 1 }, es256(newPem())),
      'a header that is null': `${encode(null)}.${encode(claims)}.${signaturePart}`,
      nonsense: 'a.b.c',
    },
  };
}
