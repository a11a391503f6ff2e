import { setImmediate } from 'node:timers/promises';

/**
 * Runs work that uses PDF.js. In a damaged file PDF.js reads ahead, and leaves the failures of what it then has no
 * use for unhandled, which would end the thread.
 */
export async function ignoringUnhandledRejections<T>(work: () => Promise<T>): Promise<T> {
  const sift = (error: unknown): void => {
    if (!(error instanceof Error && error.stack?.includes('pdfjs'))) throw error;
  };
  process.on('unhandledRejection', sift);
  try {
    return await work();
  } finally {
    // Node reports them only once the pending promises have run.
    await setImmediate();
    process.off('unhandledRejection', sift);
  }
}
