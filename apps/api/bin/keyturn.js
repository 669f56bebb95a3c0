#!/usr/bin/env node
import { executionAsyncResource } from 'node:async_hooks';

// Before anything large is loaded. packages/verify/src/keep-ticks-fast.ts gives the reason.
process.nextTick(() => {
  globalThis[Symbol('tick')] = executionAsyncResource();
});
await import('../dist/main.js');
