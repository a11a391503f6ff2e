import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Cost {
  /** User and system time of all threads. */
  readonly cpuSeconds: number;
  /** The peak resident size, in millions of bytes. */
  readonly megabytes: number;
}

const COMMAND = fileURLToPath(new URL('../../bin/slovnik.js', import.meta.url));

/**
 * Loaded into the child, so that it reports its own use on descriptor 3 on any system. On Linux `maxRSS` starts at the
 * parent's size, and the true peak is in the process's status.
 */
const REPORTER = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const STATUS = '/proc/self/status';
  if (isMainThread) process.on('exit', () => {
    const usage = process.resourceUsage();
    if (existsSync(STATUS)) usage.maxRSS = Number(/VmHWM:(.*) kB/.exec(readFileSync(STATUS, 'utf8'))[1]);
    writeSync(3, JSON.stringify(usage));
  });
`)}`;

/** What the built `slovnik` command costs as a whole process: the median time and the greatest memory of the runs. */
export function measureCommand(
  args: readonly string[],
  runs = 1,
  keepsOutput = false,
  command = COMMAND,
): Cost & { output: string; clockSeconds: number } {
  let output = '';
  const clocks: number[] = [];
  const usages = Array.from({ length: runs }, (): NodeJS.ResourceUsage => {
    const start = performance.now();
    const child = spawnSync(process.execPath, ['--import', REPORTER, command, ...args], {
      stdio: ['ignore', keepsOutput ? 'pipe' : 'ignore', 'pipe', 'pipe'],
      // The command then does its work in this very process, whatever the size of its input.
      env: { ...process.env, SLOVNIK_SUPERVISED: 'yes' },
      maxBuffer: Infinity,
    });
    if (child.status !== 0) throw new Error(`slovnik ${args.join(' ')} failed:\n${child.stderr}`);
    clocks.push((performance.now() - start) / 1000);
    output = String(child.stdout ?? '');
    return JSON.parse(String(child.output[3]));
  });
  const times = usages.map((usage) => (usage.userCPUTime + usage.systemCPUTime) / 1e6);
  return {
    output,
    clockSeconds: clocks.sort((one, other) => one - other)[runs >> 1]!,
    cpuSeconds: times.sort((one, other) => one - other)[runs >> 1]!,
    megabytes: (Math.max(...usages.map((usage) => usage.maxRSS)) * 1024) / 1e6,
  };
}

/** Calls the API's methods for their values, and throws on a problem. */
export function callerOf(api) {
  return async (method, args) => {
    const { value, problem } = await api.call(method, args);
    if (problem) throw new Error(JSON.stringify(problem));
    return value;
  };
}
