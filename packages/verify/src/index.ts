export { AccessError, type AccessErrorCode, type Claims, type Requirement } from '@keyturn/common/internal/tokens';
export type { VerifierOptions } from './options.js';
export { createVerifier, type Verifier } from './verifier.js';
