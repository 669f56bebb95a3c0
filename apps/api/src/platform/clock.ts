export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Milliseconds on a clock that never jumps, for measuring how long something took. */
  uptime(): number;
}

export const systemClock: Clock = { now: () => Date.now(), uptime: () => performance.now() };

export function secondsFromNow(clock: Clock, seconds: number): Date {
  return new Date(clock.now() + seconds * 1000);
}
