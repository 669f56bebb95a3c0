import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Run from the repository's root, so that `pnpm dev` and `pnpm start` share one .env and one data folder.
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const tsx = fileURLToPath(import.meta.resolve('tsx/cli'));
const watcher = spawn(process.execPath, [tsx, 'watch', '--clear-screen=false', path('src/cli/main.ts'), 'serve'], {
  cwd: path('../..'),
  stdio: ['ignore', 'inherit', 'inherit'],
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => watcher.kill(signal));
watcher.on('exit', (code) => process.exit(code ?? 0));
