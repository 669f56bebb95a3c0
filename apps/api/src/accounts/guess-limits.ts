import type { Caller } from '../platform/http/caller.js';
import { type Limit, networkOf, rateLimited, type Tally } from '../platform/rate-limits.js';
import type { Services } from '../services.js';

// Only wrong guesses count. A limit on the account alone would let a stranger lock its owner out, so it
// tightens in steps and never applies to an address from which the owner has signed in.
const FROM_ADDRESS: Limit = { name: 'guess-address', max: 100, seconds: 900 };
const FROM_ADDRESS_AT_ACCOUNT: Limit = { name: 'guess-pair', max: 10, seconds: 900 };
const AT_ACCOUNT: Limit = { name: 'guess-account', max: 100, seconds: 900 };
/** From this many wrong guesses at an account, each unknown address gets one try. */
const UNDER_ATTACK = 20;

type Tallies = [address: Tally, pair: Tally, account: Tally];

async function isOwnersNetwork({ db }: Services, email: string, network: string): Promise<boolean> {
  const sessions = await db.session.findMany({
    where: { user: { email } },
    select: { address: true },
    orderBy: { createdAt: 'desc' },
    take: 200,
  });
  return sessions.some(({ address }) => networkOf(address) === network);
}

/** Runs `isRight` unless there have been too many wrong guesses, and counts it if it is one. */
export async function limitGuesses(
  services: Services,
  caller: Caller,
  email: string,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  const network = networkOf(caller.address);
  const counters: [Limit, string][] = [
    [FROM_ADDRESS, network],
    [FROM_ADDRESS_AT_ACCOUNT, `${network} ${email}`],
    [AT_ACCOUNT, email],
  ];
  const peek = (): Promise<Tally[]> => services.limits.peek(counters);
  const add = (): Promise<Tally[]> => Promise.all(counters.map(([limit, key]) => services.limits.add(limit, key)));

  async function refuseIfOver(tallies: Tally[], ownGuess: number): Promise<void> {
    const [address, pair, account] = tallies as Tallies;
    const reached = ({ count }: Tally, max: number): boolean => count - ownGuess >= max;
    if (reached(address, FROM_ADDRESS.max)) throw rateLimited(address);
    if (reached(pair, FROM_ADDRESS_AT_ACCOUNT.max)) throw rateLimited(pair);
    const suspect = reached(account, AT_ACCOUNT.max) || (reached(account, UNDER_ATTACK) && reached(pair, 1));
    if (suspect && !(await isOwnersNetwork(services, email, network))) throw rateLimited(account);
  }

  await refuseIfOver(await peek(), 0);
  const right = await isRight();
  // Guesses sent at once all pass the first look. Past the limit they get one answer, right or wrong.
  await refuseIfOver(await (right ? peek() : add()), right ? 0 : 1);
  return right;
}
