import { startPostgres } from '@keyturn/api/testing';

export default async function setup() {
  const postgres = await startPostgres();
  process.env.TEST_POSTGRES_URL = postgres.url;
  return postgres.close;
}
