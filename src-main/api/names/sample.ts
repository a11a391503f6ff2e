import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import type { Context } from '../context.ts';
import { addText } from './edits.ts';

/** Adds a short list in two scripts, with some misspellings and duplicates to find, and returns its id. */
export async function addSampleNames(context: Context): Promise<number> {
  const text = readFileSync(join(context.installation.resources, 'sample', 'people.tsv'), 'utf8');
  return (await addText(context, t('names.sample.title'), text)).id;
}
