export { type AccountApi, accountApi } from './account.js';
