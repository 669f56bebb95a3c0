import { createHmac, randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { toNodeHandler } from 'better-auth/node';
import { jwt } from 'better-auth/plugins';
import pg from 'pg';

const { databaseUrl, port, password, cookieCache = false, withJwt = false } = JSON.parse(process.argv[2]);
const secret = randomBytes(32).toString('hex');
const options = {
  secret,
  baseURL: `http://127.0.0.1:${port}`,
  database: new pg.Pool({ connectionString: databaseUrl, max: 10 }),
  emailAndPassword: { enabled: true },
  session: { cookieCache: { enabled: cookieCache, maxAge: 900 } },
  // Only where it is measured: the plugin would also sign a token in every get-session.
  plugins: withJwt ? [jwt()] : [],
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  logger: { disabled: true },
};
await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

const { internalAdapter, password: hasher } = await auth.$context;
const hash = await hasher.hash(password);
const users = [];
async function addUser(n) {
  const { id, email } = await internalAdapter.createUser({ email: `user${n}@example.com`, name: `User ${n}` });
  await internalAdapter.linkAccount({ userId: id, providerId: 'credential', accountId: id, password: hash });
  const { token } = await internalAdapter.createSession(id);
  const signed = `${token}.${createHmac('sha256', secret).update(token).digest('base64')}`;
  users.push({ id, email, cookie: `better-auth.session_token=${encodeURIComponent(signed)}` });
}
await Promise.all(Array.from({ length: 1000 }, (_, n) => addUser(n)));
await options.database.query('ANALYZE');
createServer(toNodeHandler(auth)).listen(port, '127.0.0.1', () => process.send({ users }));
