export * from './accounts.js';
export * from './problems.js';
export * from './roles.js';
export * from './sessions.js';
