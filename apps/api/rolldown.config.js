import { isAbsolute } from 'node:path';
import { defineConfig } from 'rolldown';

export default defineConfig({
  input: 'src/cli/main.ts',
  platform: 'node',
  // The workspace's own packages are built in, so the server needs only registry packages to run.
  external: (id) => !id.startsWith('.') && !id.startsWith('@keyturn/') && !isAbsolute(id),
  output: { dir: 'dist', cleanDir: true },
});
