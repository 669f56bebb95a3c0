import { load, type Measurement, type Traffic } from './load.js';
import { median } from './statistics.js';

export type Contenders = Record<string, Traffic | ((seconds: number) => Promise<Measurement>)>;

type Summary = Measurement & { lowest: number; highest: number };

export interface Contest {
  summaries: Record<string, Summary>;
  /** The median over the rounds of one contender's rate divided by the other's in the same round. */
  ratio(name: string, other: string): number;
}

interface Schedule {
  rounds: number;
  seconds: number;
  warmUpSeconds?: number;
}

function summarise(rounds: Measurement[]): Summary {
  const all = (field: keyof Measurement): number[] => rounds.map((round) => round[field]);
  return {
    perSecond: median(all('perSecond')),
    lowest: Math.min(...all('perSecond')),
    highest: Math.max(...all('perSecond')),
    p50: median(all('p50')),
    p99: median(all('p99')),
    generatorLoad: median(all('generatorLoad')),
  };
}

/** A warm-up, then rounds in which every contender takes a turn, so that a slow minute hits them all alike. */
export async function interleave(
  contenders: Contenders,
  { rounds, seconds, warmUpSeconds = 2.5 }: Schedule,
): Promise<Contest> {
  const runs = new Map<string, Measurement[]>();
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const length = round > 0 ? seconds : warmUpSeconds;
      const result = await (typeof run === 'function' ? run(length) : load(run, length));
      if (round > 0) runs.set(name, [...(runs.get(name) ?? []), result]);
    }
  }
  const rate = (name: string, round: number): number => runs.get(name)?.[round]?.perSecond ?? Number.NaN;
  return {
    summaries: Object.fromEntries([...runs].map(([name, results]) => [name, summarise(results)])),
    ratio: (name, other) =>
      median(Array.from({ length: rounds }, (_, round) => rate(name, round) / rate(other, round))),
  };
}
