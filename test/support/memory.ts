import { onTestFinished, vi } from 'vitest';

/** Sets a variable for the processes that a test starts. */
export function setEnvironment(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

export const smallHeap = (megabytes) => `--max-old-space-size=${megabytes}`;
