import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** The lines of a UTF-8 file, which may be gzipped. */
export function readLines(path: string): string[] {
  const bytes = readFileSync(path);
  const text = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

/** The first two columns of a tab-separated file. */
export function readPairs(path: string): { source: string; target: string }[] {
  return readLines(path).map((line) => {
    const [source = '', target = ''] = line.split('\t');
    return { source, target };
  });
}

export function withScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
