export * from './accounts.js';
export * from './audit.js';
export * from './keys.js';
export * from './problems.js';
export * from './roles.js';
export * from './sessions.js';
