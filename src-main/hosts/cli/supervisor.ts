/**
 * A process that runs out of memory aborts with a native stack trace, and cannot say anything itself. So a command
 * whose input could fill the heap runs in a second process, and this one explains its end.
 */
import { spawn } from 'node:child_process';
import { fstatSync, statSync, type Stats } from 'node:fs';
import { constants } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { MemoryWitness } from '../../jobs/out-of-memory.ts';

/** Generous bounds on the heap that a command needs: for the languages' data, and for a byte of input, packed or not. */
const BASE_BYTES = 512 * 2 ** 20;
const BYTES_PER_INPUT_BYTE = 4000;

function statOf(read: () => Stats): Stats | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Folders and pipes may hold any amount. */
const sizeOf = (stats: Stats | undefined): number =>
  !stats || stats.isCharacterDevice() ? 0 : stats.isFile() ? stats.size : Infinity;

export function needsSupervisor([command = '', ...args]: readonly string[]): boolean {
  if (process.env.SLOVNIK_SUPERVISED) return false;
  // The app's work is in processes of its own already.
  if (!/^[a-z]+$/.test(command) || command === 'serve' || args.length === 0 || args.includes('--help'))
    return false;
  const paths = args.map((argument) => argument.replace(/^--[a-z-]+=/, ''));
  // The shell's `<(…)` names a descriptor that a second process would not have.
  if (paths.some((path) => /^\/(dev|proc\/self)\/fd\//.test(path))) return false;
  const files = paths.map((path) => statOf(() => statSync(path)));
  const namesInput = files.some((file, index) => file && !args[index - 1]?.startsWith('--'));
  if (!namesInput || args.includes('-')) files.push(statOf(() => fstatSync(0)));
  const bytes = files.reduce((sum, file) => sum + sizeOf(file), 0);
  return BASE_BYTES + BYTES_PER_INPUT_BYTE * bytes > getHeapStatistics().heap_size_limit;
}

/** Runs this command again in a second process, and returns its exit status, or nothing if memory ran out. */
export function supervise(): Promise<number | undefined> {
  const isTerminal = process.stderr.isTTY;
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    // A terminal is passed on as descriptor 3, for output.ts.
    stdio: ['inherit', 'inherit', 'pipe', isTerminal ? 2 : 'ignore'],
    env: { ...process.env, SLOVNIK_SUPERVISED: isTerminal ? 'terminal' : 'yes' },
  });
  const witness = new MemoryWitness(child.stderr);
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => {
      if (witness.explains(code, signal)) return resolve(undefined);
      // A shell stops its loop only for a command that the signal itself has ended.
      if (signals.some((own) => own === signal))
        process.removeAllListeners(signal!).kill(process.pid, signal!);
      resolve(code ?? 128 + constants.signals[signal!]);
    });
  });
}
