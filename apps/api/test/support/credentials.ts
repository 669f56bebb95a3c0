export const PASSWORD = 'lantern over quiet water';
export const AUTH_SECRET = 'a secret that only these tests will ever use';
