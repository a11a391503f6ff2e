import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Only Linux lists processes as files. */
export const canListProcesses = existsSync('/proc/thread-self/children');

/** The fields of a process's status from the third on, or nothing if it has gone. */
function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  } catch {
    return undefined;
  }
}

export const isRunning = (pid) => (statusOf(pid)?.[0] ?? 'Z') !== 'Z';

export function childrenOf(pid) {
  return readdirSync(`/proc/${pid}/task`).flatMap(
    (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g)?.map(Number) ?? [],
  );
}

/** Milliseconds of CPU that this process has used and, on Linux, its children: ended ones too, to the nearest 10. */
export function cpuWithChildren() {
  const { user, system } = process.cpuUsage();
  const ticks = canListProcesses
    ? [
        ...statusOf(process.pid).slice(13, 15),
        ...childrenOf(process.pid).flatMap((pid) => statusOf(pid)?.slice(11, 15) ?? []),
      ]
    : [];
  return (user + system) / 1000 + 10 * ticks.reduce((sum, count) => sum + Number(count), 0);
}
