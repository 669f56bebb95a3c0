import { setImmediate as nextTurn } from 'node:timers/promises';

import { Prisma } from '../../generated/prisma/client.js';

const MAX_TOGETHER = 64;

/** An array for `unnest`. If PostgreSQL could see that it is short, it would plan the statement afresh every time. */
export function ofUnknownLength(values: string[], type: 'text' | 'uuid'): Prisma.Sql {
  return Prisma.sql`(SELECT ${values}::${Prisma.raw(type)}[])`;
}

/** Calls made in the same turn of the event loop share one call of `runAll`, and so a round trip. */
export function together<Input, Output>(runAll: (all: Input[]) => Promise<Output[]>): (one: Input) => Promise<Output> {
  let gathering: { all: Input[]; results: Promise<Output[]> } | undefined;

  function gather(): NonNullable<typeof gathering> {
    const all: Input[] = [];
    const results = nextTurn().then(() => {
      if (gathering?.all === all) gathering = undefined;
      return runAll(all);
    });
    return { all, results };
  }

  return async (one) => {
    if (!gathering || gathering.all.length === MAX_TOGETHER) gathering = gather();
    const { all, results } = gathering;
    const index = all.push(one) - 1;
    return (await results)[index] as Output;
  };
}
