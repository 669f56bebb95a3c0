import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Run from the repository's root, so that `pnpm dev` and `pnpm start` share one .env and one data folder.
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const tsx = fileURLToPath(import.meta.resolve('tsx/cli'));
const watcher = spawn(process.execPath, [tsx, 'watch', '--clear-screen=false', path('src/cli/main.ts'), 'serve'], {
  cwd: path('../..'),
  stdio: ['ignore', 'inherit', 'inherit'],
});
// Ctrl-C reaches the watcher by itself, and a second one would make it kill the server before the database has stopped.
process.on('SIGINT', () => {});
process.on('SIGTERM', () => watcher.kill());
watcher.on('exit', (code) => process.exit(code ?? 0));
