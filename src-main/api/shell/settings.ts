import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { folderKind, interfaceLanguage, paneShare, theme } from '../contract/shell.ts';

const schema = z.looseObject({
  theme: theme.catch('system'),
  language: interfaceLanguage.catch('system'),
  recent: z.array(z.string()).catch([]),
  backups: z.boolean().catch(true),
  panes: z.record(z.string(), paneShare).catch({}),
  folders: z.partialRecord(folderKind, z.string()).catch({}),
});
type Values = z.infer<typeof schema>;

/** The user's preferences. They are a convenience: a file that cannot be read or written never stops the work. */
export class Settings {
  readonly #home: string;
  readonly #file: string;
  #values: Values;

  constructor(home: string) {
    this.#home = home;
    this.#file = join(home, 'settings.json');
    try {
      this.#values = schema.parse(JSON.parse(readFileSync(this.#file, 'utf8')));
    } catch {
      this.#values = schema.parse({});
    }
  }

  get values(): Readonly<Values> {
    return this.#values;
  }

  update(change: Partial<Values>): void {
    this.#values = { ...this.#values, ...change };
    const temporary = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(this.#home, { recursive: true });
      writeFileSync(temporary, JSON.stringify(this.#values, null, 2));
      renameSync(temporary, this.#file);
    } catch {
      // The change still holds until the app is closed.
    }
  }
}
