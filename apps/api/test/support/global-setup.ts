import { startPostgres } from './postgres.js';
import { reportMissing } from './programs.js';
import { redisProgram } from './redis.js';

export default async function setup(project) {
  if (!redisProgram) reportMissing('Redis', 'Get it with `apt-get install redis-server` or `brew install redis`.');
  const postgres = await startPostgres();
  project.provide('postgresUrl', postgres.url);
  return postgres.close;
}
