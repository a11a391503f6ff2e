import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import './test/support/compile-cache.ts';

/** Replaced modules would outlast their file, and so would an idle job process with a small heap. */
const NEEDS_OWN_PROCESS = /\bvi\.(mock|doMock|resetModules|stubGlobal)\(|support\/(electron|memory)\.ts/;

const files = globSync('test/**/*.test.ts').map((file) => file.replaceAll('\\', '/'));
const isolated = files.filter((file) => NEEDS_OWN_PROCESS.test(readFileSync(file, 'utf8')));

export default defineConfig({
  plugins: [
    {
      name: 'warm-threads',
      enforce: 'pre',
      resolveId(id, importer) {
        if (id !== './process.ts' || !importer?.includes('/src-main/jobs/')) return;
        return this.resolve('../../test/support/warm-threads.ts', importer);
      },
    },
  ],
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    // The default leaves one core idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      // These files share their processes, so modules and dictionaries are loaded once and the code stays optimised.
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: isolated, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
  },
});
