import { PASSWORD, query, runKeyturn, seededEmail } from '@keyturn/api/testing';
import { percentile } from '../support/load.js';

const REPEATS = 21;

async function questionsFor(server) {
  await runKeyturn(['users', 'create', 'admin@example.com', '--role', 'admin'], server.settings, { input: PASSWORD });
  const { accessToken } = (await server.login('admin@example.com')).body;
  const samples = await query(
    server.databaseUrl,
    'SELECT id, email, name, "createdAt" FROM "User" WHERE email = ANY($1)',
    [Array.from({ length: REPEATS }, (_, n) => seededEmail(Math.floor(((n + 0.5) * server.userCount) / REPEATS)))],
  );
  const cursorAt = ({ createdAt }, id) => Buffer.from(`${createdAt.getTime()} ${id}`).toString('base64url');
  const paths = {
    'A whole email': (user) => `users?q=${user.email}`,
    'Part of an email': (user) => `users?q=${user.email.split('@')[0].slice(2)}@`,
    'Most of an email': (user) => `users?q=${user.email.slice(0, -4)}`,
    'The start of many old emails': () => 'users?q=user1',
    'Inside many old emails': () => 'users?q=ser1',
    'A last name': (user) => `users?q=${user.name.split(' ')[1]}`,
    'A whole name': (user) => `users?q=${user.name}`,
    'A first name (1 in 500)': (user) => `users?q=${user.name.split(' ')[0]}`,
    'A domain (1 in 100)': (user) => `users?q=@${user.email.split('@')[1]}`,
    'Text that everyone has': () => 'users?q=example',
    'Text that nobody has': () => 'users?q=zzzqqq',
    'Common pieces in an order that nobody has': () => 'users?q=example.user',
    'One letter': (user) => `users?q=${user.name[0]}`,
    'Punctuation alone': () => 'users?q=%25_',
    'A rare role': () => 'users?role=editor',
    'The admins': () => 'users?role=admin',
    'Disabled users': () => 'users?status=disabled',
    'Common text among the admins': () => 'users?role=admin&q=example',
    'Common text in a rare role': () => 'users?role=editor&q=user',
    'Common text among the disabled': () => 'users?status=disabled&q=user',
    'A page at any depth': (user) => `users?cursor=${cursorAt(user, ` ${user.id}`)}`,
    'Audit log at any depth': (user) => `audit?cursor=${cursorAt(user, 1)}`,
    'Audit log of one user': (user) => `audit?user=${user.email}`,
  };

  async function time(name, index) {
    const startedAt = performance.now();
    const { status, body } = await server.get(`/api/admin/${paths[name](samples[index])}`, accessToken);
    const ms = performance.now() - startedAt;
    if (status !== 200 || (body.items.length === 0) !== /nobody|Punctuation/.test(name))
      throw new Error(`Wrong reply for: ${name}`);
    return ms;
  }
  return { names: Object.keys(paths), time };
}

export async function benchSearch(report, small, large) {
  const sizes = [await questionsFor(small), await questionsFor(large)];
  const rows = {};
  const everything = [[], []];
  for (const name of sizes[0].names) {
    const times = [[], []];
    for (const size of sizes) await size.time(name, 0);
    for (let index = 1; index < REPEATS; index++) {
      for (const [which, size] of sizes.entries()) times[which].push(await size.time(name, index));
    }
    for (const which of [0, 1]) everything[which].push(...times[which]);
    rows[name] = {
      'p50 at 100,000': percentile(times[0], 0.5),
      'p50 at 1,000,000': percentile(times[1], 0.5),
      'slowest at 1,000,000': Math.max(...times[1]),
    };
  }
  report.table('Admin search and paging, ms', rows);
  report.atMost('Search: slowest at 1,000,000, ms', Math.max(...everything[1]), 100);
  report.atMost(
    'Search: median at 1,000,000 ÷ at 100,000',
    percentile(everything[1], 0.5) / percentile(everything[0], 0.5),
    1.25,
  );
}
