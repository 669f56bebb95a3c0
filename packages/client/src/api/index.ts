export { type AccountApi, accountApi } from './account.js';
export { type AdminApi, adminApi } from './admin.js';
export { type SignInApi, signInApi } from './sign-in.js';
