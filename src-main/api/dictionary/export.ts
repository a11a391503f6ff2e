import { Problem } from '../../engines/problem.ts';
import { collatorFor } from '../../engines/text/collation.ts';
import { acceptedArticles } from '../../store/dictionary/entries.ts';
import { findWordnet, synsetsById } from '../../store/dictionary/wordnets.ts';
import type { Context } from '../context.ts';
import type { Args, Download } from '../contract.ts';
import { projectFile } from '../shell/folders.ts';
import { fileName, offerFiles } from '../transfer.ts';
import { DictionaryEditor } from './editor.ts';

export async function exportDictionary(
  { project, jobs, installation }: Context,
  { languages, format, entries }: Args<'dictionary.export'>,
): Promise<Download> {
  const { db } = project;
  const editor = new DictionaryEditor(project, languages);
  const { compare } = collatorFor(languages.from);
  const articles =
    entries === 'accepted'
      ? acceptedArticles(db, languages).sort((a, b) => compare(a.headword, b.headword))
      : editor.list
          .filtered(entries)
          .flatMap(({ key, status }) => (status === 'rejected' ? [] : [editor.article(key)]));
  if (articles.length === 0) throw new Problem('entry.noneAccepted');

  const stored = format === 'wn-lmf' ? findWordnet(db, languages.from) : undefined;
  const linked = articles.flatMap(({ senses }) => senses.flatMap(({ synset }) => synset ?? []));
  const wordnet = stored && { ...stored.header, synsets: synsetsById(db, stored.id, linked) };
  if (wordnet?.synsets.length === 0) throw new Problem('entry.noneLinked');

  const title = projectFile(project.file).name;
  const name = fileName(`${title}.${languages.from}-${languages.to}`);
  const options = { version: installation.version, wordnet };
  return offerFiles(
    name,
    await jobs.run({ id: 'job.export' }, 'writeDictionary', {
      format,
      name,
      dictionary: { title, ...languages, articles },
      options,
    }),
  );
}
