/** The ways in which running out of memory shows: as an error that can be caught, or as the end of a process. */

const CODES = new Set([
  'ERR_WORKER_OUT_OF_MEMORY',
  'ERR_MEMORY_ALLOCATION_FAILED',
  'ERR_STRING_TOO_LONG',
  'ERR_BUFFER_TOO_LARGE',
  'ENOMEM',
  'SQLITE_NOMEM',
]);

/** V8's errors have no codes. A typed array's length counts only when it is huge: a negative one is a fault of ours. */
const TOO_LARGE =
  /^Invalid (string length|array length|typed array length: \d{9})|maximum size exceeded|allocation failed|^Too many properties/;

/** Whether memory was refused, or a string, an array or a map outgrew what V8 can hold. */
export function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error.name === 'RangeError' && TOO_LARGE.test(error.message)) return true;
  if (error.name === 'DataCloneError') return error.message.includes('out of memory');
  return CODES.has((error as NodeJS.ErrnoException).code ?? '');
}

/** The first line of what V8, C++ and Rust write to standard error before they abort for want of memory. */
const REPORT =
  /^(<--- Last few GCs|FATAL ERROR: .*(out of memory|Allocation failed)|OOM error in V8|#\r?\n# Fatal (process|JavaScript) (out of memory|OOM|invalid)|terminate called .*bad_alloc|memory allocation of \d+ bytes failed)/m;

/** Chromium's allocator, which Electron uses, ends a process on Windows with this status and no report. */
const CHROMIUM_OUT_OF_MEMORY = 0xe0000008;

/** Passes on a child process's standard error, less the report of an abort, and tells whether memory ended it. */
export class MemoryWitness {
  #reported = false;

  constructor(stderr: NodeJS.ReadableStream | null | undefined) {
    stderr?.setEncoding('utf8').on('data', (text: string) => {
      if (this.#reported) return;
      const start = text.search(REPORT);
      this.#reported = start >= 0;
      process.stderr.write(this.#reported ? text.slice(0, start).replace(/(?<=^|\n)\n+$/, '') : text);
    });
  }

  /** Linux and macOS free memory by sending SIGKILL to the largest process. */
  explains(code: number | null, signal: NodeJS.Signals | null): boolean {
    return this.#reported || signal === 'SIGKILL' || code === CHROMIUM_OUT_OF_MEMORY;
  }
}
