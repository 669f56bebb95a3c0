import type { SharedRecord, UpdateRecord } from './shared-record.js';
import { ignore, sleep } from './timing.js';

const DEADLINE_MS = 5000;

export type Lock = <Result>(work: (record: SharedRecord) => Promise<Result>) => Promise<Result>;

/**
 * One tab at a time: by Web Lock, and by a lease in the record where there are none or the holder is frozen.
 * It only saves requests. The server's rules keep the session safe when two tabs get through.
 */
export function createTabLock(name: string, update: UpdateRecord): Lock {
  async function takeLease(force: boolean): Promise<SharedRecord> {
    for (;;) {
      let taken = false;
      const record = await update((shared) => {
        taken = force || Math.abs(Date.now() - (shared.leasedAt ?? 0)) > DEADLINE_MS;
        if (taken) shared.leasedAt = Date.now();
      });
      if (taken) return record;
      await sleep(50 + Math.random() * 50);
    }
  }

  return async <Result>(work: (record: SharedRecord) => Promise<Result>): Promise<Result> => {
    const locks: LockManager | undefined = navigator.locks;
    const runLeased = (leased: SharedRecord): Promise<Result> =>
      work(leased).finally(() =>
        update((shared) => {
          if (shared.leasedAt === leased.leasedAt) shared.leasedAt = undefined;
        }),
      );

    let result: Promise<Result> | undefined;
    const hold = (): Promise<Result> => {
      result = takeLease(true).then(runLeased);
      return result;
    };
    // Rejects at the deadline, when the lock is taken from us, and where storage is blocked.
    await locks?.request(name, { signal: AbortSignal.timeout(DEADLINE_MS) }, hold).catch(ignore);
    if (result) return result;

    const overdue = runLeased(await takeLease(false));
    // Otherwise every later refresh would wait for the frozen tab too.
    locks?.request(name, { steal: true }, () => overdue).catch(ignore);
    return overdue;
  };
}
