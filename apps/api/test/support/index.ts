// What the browser tests and the benchmarks share with the API's own tests. Nothing here needs a test runner.
export { freePort } from '../../src/platform/free-port.js';
export { startProxy } from './faulty-proxy.js';
export { callerFor, newEmail } from './http-caller.js';
export { AUTH_SECRET, openApp, PASSWORD } from './open-app.js';
export { createDatabase, query, startPostgres } from './postgres.js';
export { findProgram, reportMissing } from './programs.js';
export { startRedis } from './redis.js';
export { adoptSessions, seededEmail, seedUsers } from './seed.js';
export { runKeyturn, startKeyturn } from './server-process.js';
export { startSmtp } from './smtp.js';
export { startRelay } from './tcp-relay.js';
export { temporaryFolder } from './temporary-folder.js';
