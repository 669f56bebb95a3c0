const steps: (() => unknown)[] = [];

export function atEnd(step: () => unknown): void {
  steps.push(step);
}

/** Runs `work`, then stops whatever it started, also after Ctrl-C or a failure. */
export async function withCleanup(work: () => Promise<void>): Promise<void> {
  const interrupted = new Promise((_resolve, reject) => process.once('SIGINT', () => reject(new Error('Interrupted'))));
  try {
    await Promise.race([work(), interrupted]);
  } finally {
    for (const step of steps.splice(0).reverse()) await step();
  }
}
