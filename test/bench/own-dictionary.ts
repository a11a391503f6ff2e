import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { createApi } from '../../src-main/api/api.ts';
import { installation, root } from '../../src-main/hosts/installation.ts';
import { cpuWithChildren } from '../support/processes.ts';
import { callerOf } from './measure.ts';
import { printTable } from './table.ts';

const BYTES = 12e6;
const languages = { from: 'seh', to: 'en' };

/** A LIFT file's entries again and again, each time under other ids. */
function repeated(lift) {
  const [start, end] = [lift.indexOf('<entry '), lift.lastIndexOf('</lift>')];
  const copies = Array.from({ length: Math.ceil(BYTES / (end - start)) }, (_, copy) =>
    lift
      .slice(start, end)
      .replace(/[\da-f]{2}(?=[\da-f]{6}(-[\da-f]{4}){3}-)/g, String(copy).padStart(2, '0')),
  );
  return lift.slice(0, start) + copies.join('') + lift.slice(end);
}

/** Takes the FieldWorks export `formats/lift/Sena.zip`, repeated to 12 MB, through a project. */
export async function ownDictionary(dataFolder) {
  const archive = join(dataFolder, 'formats/lift/Sena.zip');
  if (!existsSync(archive)) return console.log(`Skipped: there is no ${archive}.`);
  const [, bytes] = Object.entries(unzipSync(readFileSync(archive))).find(([name]) => name.endsWith('.lift'));
  const lift = repeated(strFromU8(bytes));
  const files = (text) => [{ name: 'Sena.lift', base64: Buffer.from(text).toString('base64') }];

  const home = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  const api = createApi(
    { ...installation, home, taskScript: join(root, 'out/main/task-thread.js') },
    () => {},
  );
  const call = callerOf(api);
  const rows = [];
  const timed = async (title, work) => {
    const [start, before] = [performance.now(), cpuWithChildren()];
    const result = await work();
    rows.push([
      title,
      ((performance.now() - start) / 1e3).toFixed(1),
      ((cpuWithChildren() - before) / 1e3).toFixed(1),
    ]);
    return result;
  };
  try {
    await call('app.createProject', { path: join(home, 'Sena') });
    await timed('Only parsing the XML, with saxes', () => new SaxesParser().write(lift).close());
    const { summary } = await timed('Importing', () =>
      call('resources.addDictionary', { languages, files: files(lift), as: 'entries' }),
    );
    const { base64 } = await timed('Exporting', () =>
      call('dictionary.export', { languages, format: 'lift', entries: 'accepted' }),
    );
    if (Buffer.from(base64, 'base64').toString() !== lift)
      throw new Error('The export differs from the imported file.');
    await timed('Comparing with a newer copy', () =>
      call('dictionaryImport.compare', { languages, files: files(lift.replaceAll('>goat<', '>kid<')) }),
    );
    const size = `${(Buffer.byteLength(lift) / 1e6).toFixed(1)} MB, ${summary.values.entries} entries`;
    printTable(`A LIFT file of ${size}, seconds`, ['', 'clock', 'CPU'], rows);
  } finally {
    api.close();
    rmSync(home, { recursive: true });
  }
}
