export const ignore = (): void => {};

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** A timer that does not keep a Node process alive. Returns the function that cancels it. */
export function inBackground(ms: number, work: () => Promise<unknown>): () => void {
  const timer = setTimeout(() => work().catch(ignore), ms);
  (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}

/** Returns a function that runs what it is given one at a time. */
export function createQueue(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(ignore);
    return result;
  };
}

/** Stops waiting when the signal fires. The work itself goes on, because other callers share it. */
export function unlessAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
