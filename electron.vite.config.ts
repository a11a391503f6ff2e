import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { inlineLanguageTable } from './scripts/language-table.ts';
import { licencePlugins } from './scripts/licences.ts';

const at = (path: string): string => resolve(import.meta.dirname, path);

export const renderer = { root: at('src-renderer'), plugins: [react(), inlineLanguageTable()] };

const licences = licencePlugins();

export default defineConfig({
  main: {
    plugins: [licences.collect, inlineLanguageTable()],
    // As object literals, the message files cost every thread 40 MB when they are joined.
    json: { stringify: true, namedExports: false },
    build: {
      rolldownOptions: {
        input: {
          electron: at('src-main/hosts/electron/main.ts'),
          cli: at('src-main/hosts/cli/main.ts'),
          'service-thread': at('src-main/hosts/service-thread.ts'),
          'task-thread': at('src-main/hosts/task-thread.ts'),
          'process-host': at('src-main/jobs/process-host.ts'),
          'electron-installer': at('src-main/hosts/electron-installer.ts'),
        },
        // hosts/installation.ts finds the package's folder from its own, so every file lies at one depth.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    plugins: [licences.collect],
    build: {
      rolldownOptions: {
        input: { preload: at('src-main/hosts/electron/preload.ts') },
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    ...renderer,
    plugins: [...renderer.plugins, licences.collect, licences.write],
    worker: { plugins: () => [licences.collect] },
    build: {
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { input: at('src-renderer/index.html') },
    },
  },
});
