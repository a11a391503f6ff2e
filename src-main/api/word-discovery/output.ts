import { plainSense } from '../../engines/dictionary/articles.ts';
import { baseLanguage } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { wordKey } from '../../engines/word-discovery/index.ts';
import { fileName, offerFiles } from '../../jobs/download.ts';
import type { Project } from '../../store/project.ts';
import type { Word, WordFilter } from '../../store/word-discovery/records.ts';
import type { Context } from '../context.ts';
import type { Args, Download, Result } from '../contract.ts';
import { DictionaryEditor } from '../dictionary/editor.ts';
import { projectFile } from '../shell/folders.ts';
import { offer } from '../transfer.ts';
import { wordList } from './review.ts';

const ACCEPTED: WordFilter = {
  status: 'accepted',
  search: '',
  order: 'alphabet',
  novelty: 'any',
  length: 'any',
  minCount: 0,
};
const HEADER = ['word', 'score', 'count', 'status', 'known'];

function chosenWords(project: Project, language: string, scope: 'accepted' | WordFilter): Word[] {
  const words = wordList(project, language)
    .filtered(scope === 'accepted' ? ACCEPTED : scope)
    .filter(({ status }) => status !== 'rejected');
  if (words.length === 0)
    throw new Problem(scope === 'accepted' ? 'words.problem.noneAccepted' : 'words.problem.noneShown');
  return words;
}

export async function exportWords(
  { project, jobs }: Context,
  { language, scope, format }: Args<'words.export'>,
): Promise<Download> {
  const words = chosenWords(project, language, scope);
  const title = `${projectFile(project.file).name}.words.${language}`;
  if (format === 'txt') return offer(title, format, words.map(({ word }) => `${word}\n`).join(''));
  const rows = words.map(({ word, score, count, status, isKnown }) => [
    word,
    score,
    count,
    status,
    isKnown === null ? '' : isKnown ? 'yes' : 'no',
  ]);
  const name = fileName(title);
  const file = await jobs.run({ id: 'job.export' }, 'writeWordTable', {
    name,
    format,
    rows: [HEADER, ...rows],
  });
  return offerFiles(name, [file]);
}

/** Whatever the dictionary has under a word, in any spelling and with any status, stays as it is. */
export function sendToDictionary(
  project: Project,
  { language, scope, to }: Args<'words.toDictionary'>,
): Result<'words.toDictionary'> {
  if (baseLanguage(to) === language) throw new Problem('words.problem.sameLanguage');
  const words = chosenWords(project, language, scope);
  const dictionary = new DictionaryEditor(project, { from: language, to });
  const taken = new Set(
    dictionary.list.all().flatMap(({ key, headword }) => [wordKey(key), wordKey(headword)]),
  );
  const missing = words.filter(
    ({ key, word }) => !taken.has(key) && dictionary.list.get(word)?.status !== 'merged',
  );
  dictionary.edit('words.edit.sent', '', () => {
    for (const { word: headword } of missing)
      dictionary.put(headword, {
        status: 'open',
        article: { headword, labels: [], notes: [], senses: [plainSense([])] },
      });
    return undefined;
  });
  return { added: missing.length, present: words.length - missing.length };
}
