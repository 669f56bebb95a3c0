import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const repository = fileURLToPath(new URL('../../../..', import.meta.url));
export const tool = (name) => fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));

// As in a user's shell: without what the package manager that runs these checks has set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|cafile))|NODE_PATH$|NODE_ENV$)/.test(name),
  ),
);

export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export const npmInstall = (cwd, ...args) =>
  run(cwd, 'npm', 'install', '--prefix', cwd, '--no-audit', '--no-fund', '--prefer-offline', ...args);

/** The path of the tarball. */
export async function pack(folder, destination) {
  const output = await run(folder, 'npx', '--yes', 'pnpm@12', 'pack', '--pack-destination', destination);
  return /\S+\.tgz/.exec(output.trim().split('\n').at(-1))[0];
}
