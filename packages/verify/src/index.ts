export { AccessError, type AccessErrorCode, type Claims, type Requirement } from '@keyturn/common/tokens';
export { createVerifier, type Verifier, type VerifierOptions } from './verifier.js';
