import { join } from 'node:path';

// The tests start hundreds of processes and threads, which would each compile the same code.
process.env.NODE_COMPILE_CACHE ??= join(
  import.meta.dirname,
  '..',
  '..',
  'node_modules',
  '.cache',
  'compiled',
);
