import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

test('the core is at most 5,000 bytes minified and gzipped, and imports nothing', async () => {
  const input = fileURLToPath(new URL('../dist/index.js', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, modulePreload: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  });
  const [{ code, moduleIds, exports }] = output;
  expect(exports).toContain('createAuthClient');
  expect(moduleIds.filter((id) => !id.includes('/client/dist/'))).toEqual([]);
  console.info(`Client core: ${gzipSync(code).length} bytes`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(5000);
});
