import { t } from '../../../src-messages/index.ts';
import {
  findDuplicates,
  NameIndex,
  type NameMatch,
  type PhoneticCode,
  type SearchOptions,
  type Variants,
} from '../../engines/names/index.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { readNameColumn } from './name-column.ts';
import { print, withProgress } from './output.ts';

interface Options {
  readonly list: string;
  readonly distance: number;
  readonly required?: number;
  readonly splitHyphens: boolean;
  readonly sound?: PhoneticCode;
  readonly rules?: string;
  readonly romanise?: boolean;
  readonly people?: boolean;
  readonly duplicates?: boolean;
  readonly limit?: number;
  readonly column?: string;
  readonly queryColumn?: string;
  readonly length: number;
  readonly deletions: number;
}

export async function searchCommand(path: string | undefined, options: Options): Promise<void> {
  const { distance, required, splitHyphens, sound, rules, limit } = options;
  const variants =
    rules !== undefined ? await variantsBy(rules) : options.people ? await byAllPacks() : undefined;
  const by = options.people
    ? 'people'
    : sound
      ? 'sound'
      : variants || options.romanise
        ? 'script'
        : 'spelling';
  const settings: SearchOptions = { by, distance, required, splitHyphens, code: sound, variants, limit };
  const index = new NameIndex({ l: options.length, k: options.deletions });
  for (const [id, name] of (await readNameColumn(options.list, options.column)).entries())
    index.add(id, name);

  if (options.duplicates) {
    const groups = withProgress(t('names.comparing'), (onProgress) =>
      findDuplicates(index, settings, onProgress),
    );
    return print(groups.values().map(({ name, hits }) => lines(name, hits)));
  }
  const queries = await readNameColumn(path, options.queryColumn);
  await print(queries.values().map((query) => lines(query, index.find(query, settings))));
}

/** The rule engine is slow to load, and most searches do without it. */
async function variantsBy(pack: string): Promise<Variants> {
  const rules = await (await import('./rule-file.ts')).loadValidRules(pack);
  const { transcribe } = await import('../../engines/transcription/index.ts');
  return (component) => transcribe(rules, component);
}

async function byAllPacks(): Promise<Variants> {
  const { installation } = await import('../installation.ts');
  return (await import('../../resources/pack-variants.ts')).variantsByAllPacks(installation.resources);
}

function lines(query: string, matches: readonly NameMatch[]): string {
  return matches.map(({ name, distance }) => tsvLine([query, name, distance])).join('');
}
