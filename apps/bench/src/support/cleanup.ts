const steps = [];

export function atEnd(step) {
  steps.push(step);
}

/** Runs `work`, then stops whatever it started, also after Ctrl-C or a failure. */
export async function withCleanup(work) {
  const interrupted = new Promise((_resolve, reject) => process.once('SIGINT', () => reject(new Error('Interrupted'))));
  try {
    return await Promise.race([work(), interrupted]);
  } finally {
    for (const step of steps.splice(0).reverse()) await step();
  }
}
