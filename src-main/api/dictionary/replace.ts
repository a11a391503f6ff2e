import { setImmediate } from 'node:timers/promises';
import { findPattern, replaced, type Replacement } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { storedArticles } from '../../store/dictionary/entries.ts';
import type { Project } from '../../store/project.ts';
import type { ReplacementPreview } from '../contract.ts';
import { DictionaryEditor } from './editor.ts';

/** So many entries are searched between two turns of the event loop. */
const BATCH = 2000;
const PREVIEWED = 200;

/** Calls `visit` on each entry that a replacement would change. Rejected and unedited ones are left alone. */
async function forEachChange(
  { db }: Project,
  languages: Languages,
  request: Replacement,
  visit: (key: string, headword: string, change: ReturnType<typeof replaced>) => void,
): Promise<void> {
  // Most articles need not be parsed, unless JSON spells the text in another way.
  const isPlain = JSON.stringify(request.find).length === request.find.length + 2;
  const loose = findPattern({ ...request, wholeWords: false });
  for (let after = 0; ; await setImmediate()) {
    const rows = storedArticles(db, languages, { after, limit: BATCH });
    for (const { key, status, json } of rows) {
      if (status === 'rejected' || (isPlain && json.search(loose) < 0)) continue;
      const article = JSON.parse(json);
      const change = replaced(article, request);
      if (change.texts.length > 0) visit(key, article.headword, change);
    }
    if (rows.length < BATCH) return;
    after = rows.at(-1)!.id;
  }
}

export async function previewReplacement(
  project: Project,
  languages: Languages,
  request: Replacement,
): Promise<ReplacementPreview> {
  const items: ReplacementPreview['items'][number][] = [];
  let total = 0;
  await forEachChange(project, languages, request, (key, headword, { texts }) => {
    if (total++ < PREVIEWED) items.push({ key, headword, texts });
  });
  return { total, items };
}

/** Returns the number of entries changed. */
export async function replaceInEntries(
  project: Project,
  languages: Languages,
  request: Replacement,
  except: readonly string[],
): Promise<number> {
  const keys: string[] = [];
  await forEachChange(project, languages, request, (key) => except.includes(key) || keys.push(key));
  const dictionary = new DictionaryEditor(project, languages);
  dictionary.edit('edit.entries.replaced', request.find, () => {
    for (const key of keys) dictionary.write(key, replaced(dictionary.article(key), request).article);
    return keys[0];
  });
  return keys.length;
}
