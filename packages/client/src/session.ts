import type { User } from '@keyturn/common';
import { AuthError, unavailable } from './auth-error.js';
import { createBackoff } from './backoff.js';
import type { Exchanges } from './exchanges.js';
import { randomKey } from './retry-key.js';
import type { SharedRecord } from './shared-record.js';
import type { StateStore } from './state.js';
import type { Access, Outcome, Tabs } from './tabs.js';
import { sleep } from './timing.js';

/** This tab's view of the session. */
export interface Session {
  access(): Access | undefined;
  /** Gets a grant other than the one held now. All who ask meanwhile share one request. */
  renew(): Promise<void>;
  signIn(path: string, body: object): Promise<User | undefined>;
  signOut(): Promise<void>;
  close(): void;
}

export function createSession(tabs: Tabs, exchanges: Exchanges, state: StateStore): Session {
  let access: Access | undefined;
  let renewing: Promise<void> | undefined;
  /** Rises with every outcome, so that work which was waiting can tell that it has been overtaken. */
  let outcomes = 0;
  let heardUpTo = Date.now();
  let closed = false;
  // Signed out, the only thing left to retry is telling the server.
  const backoff = createBackoff(() => (state.get().status === 'signed-out' ? tellOfSignOut() : renew()));

  function apply(outcome: Outcome): void {
    const before = state.get();
    outcomes++;
    access = outcome.access;
    heardUpTo = outcome.sharedAt ?? heardUpTo;
    backoff.reset();
    if (outcome.newEpoch) exchanges.abortRefresh();
    if (access) state.set({ status: 'signed-in', user: access.user });
    else if (before.status !== 'signed-out') {
      state.set({ status: 'signed-out', user: null, reason: outcome.reason ?? (before.user ? 'expired' : undefined) });
    }
  }

  function retryLater(failure: unknown): AuthError {
    const error = failure instanceof AuthError ? failure : unavailable({ cause: failure });
    if (!closed) backoff.fail(error);
    return error;
  }

  async function tellOfSignOut(): Promise<void> {
    await tabs.lock(exchanges.finishSignOut).catch(retryLater);
  }

  async function refreshUnlessOvertaken(
    record: SharedRecord,
    isOvertaken: () => boolean,
  ): Promise<Outcome | undefined> {
    if (record.signingOut) return { reason: 'logout' };
    // The lock can arrive before the message from the tab that held it.
    for (let waits = 0; tabs.channel && (record.sharedAt ?? 0) > heardUpTo && waits < 50; waits++) await sleep(20);
    return isOvertaken() ? undefined : exchanges.refresh();
  }

  async function renewOnce(): Promise<void> {
    const before = outcomes;
    const isOvertaken = (): boolean => outcomes !== before || closed;
    await backoff.wait();
    try {
      while (!isOvertaken()) {
        const outcome = await tabs.lock((record) => refreshUnlessOvertaken(record, isOvertaken));
        if (!outcome || isOvertaken()) continue;
        renewing = undefined;
        apply(outcome);
        if (outcome.reason === 'logout') void tellOfSignOut();
      }
    } catch (failure) {
      if (isOvertaken()) return;
      const { status, user } = state.get();
      if (status !== 'signed-out') state.set({ status: 'reconnecting', user });
      throw retryLater(failure);
    }
  }

  function renew(): Promise<void> {
    if (renewing) return renewing;
    const attempt = renewOnce().finally(() => {
      if (renewing === attempt) renewing = undefined;
    });
    renewing = attempt;
    return attempt;
  }

  if (tabs.channel) tabs.channel.onmessage = ({ data }: MessageEvent<Outcome>) => apply(data);
  globalThis.addEventListener?.('online', backoff.hurry);

  return {
    access: () => access,
    renew,
    async signIn(path, body) {
      const outcome = await tabs.lock(async (record) => {
        await exchanges.finishSignOut(record);
        return exchanges.signIn(path, body);
      });
      if (outcome) apply(outcome);
      return outcome?.access?.user;
    },
    async signOut() {
      const outcome: Outcome = { reason: 'logout', newEpoch: true };
      const noted = tabs.update((record) => {
        Object.assign(record, { signingOut: true, signedIn: false, epoch: randomKey() });
      });
      // Stored before it shows, so that a reload straight afterwards cannot undo it.
      await noted.finally(() => apply(outcome));
      tabs.channel?.postMessage(outcome);
      await tellOfSignOut();
    },
    close() {
      closed = true;
      backoff.reset();
      exchanges.abortRefresh();
      tabs.channel?.close();
      tabs.channel = undefined;
      globalThis.removeEventListener?.('online', backoff.hurry);
    },
  };
}
