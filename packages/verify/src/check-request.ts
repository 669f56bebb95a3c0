import {
  AccessError,
  bearerToken,
  type Claims,
  type ProblemReply,
  problemReply,
  type Requirement,
} from '@keyturn/common/internal/tokens';
import { quickChecks, type Verifier } from './verifier.js';

interface Outcomes {
  accept(claims: Claims): void;
  refuse(reply: ProblemReply): void;
  fail(error: Error): void;
}

/** What the adapters share. A token that has been seen before is accepted without waiting for a promise. */
export function requestCheck(
  verifier: Verifier,
  requirement?: Requirement,
): (authorization: string | undefined, outcomes: Outcomes) => void {
  const quickCheck = quickChecks.get(verifier);
  return (authorization, { accept, refuse, fail }) => {
    const token = bearerToken(authorization);
    const claims = quickCheck?.(token, requirement);
    if (claims) accept(claims);
    else
      verifier
        .verify(token, requirement)
        .then(accept, (error: Error) => (error instanceof AccessError ? refuse(problemReply(error)) : fail(error)));
  };
}
