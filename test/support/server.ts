import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const LAUNCHER = join(import.meta.dirname, '..', '..', 'bin', 'slovnik.js');

/** Starts the built app as a user would, and waits for its address. */
export async function startServer(home, args = ['serve'], env = {}) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], {
    env: { ...process.env, SLOVNIK_HOME: home, ...env },
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(child, 'close');
  const [address] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(`The server did not start: ${errors}`))),
  ]);
  return {
    address,
    pid: child.pid,
    errors: () => errors,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
