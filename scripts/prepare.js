import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

// npm runs this to install from git, and cannot build a pnpm workspace itself. pnpm runs it at every install and before it packs.
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const isPnpm = process.env.npm_config_user_agent?.startsWith('pnpm');
const isPacking = process.argv.includes('--pack');

if (!isPnpm && !isPacking) {
  // Under `npm install --global` or `--omit=dev`, these would reach the build's own installs.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(global|location|prefix|omit)|NODE_ENV)$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), CI: 'true' };
  for (const command of ['install --frozen-lockfile --config.confirmModulesPurge=false', 'build']) {
    execSync(`npx --yes ${packageManager} ${command}`, { stdio: ['ignore', 2, 2], env });
  }
} else if (isPnpm && isPacking) {
  execSync('turbo run build --output-logs=errors-only', { stdio: ['ignore', 2, 2] });
}
