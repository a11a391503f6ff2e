import { Problem } from '../engines/problem.ts';
import { collatorFor } from '../engines/text/collation.ts';
import { acceptedArticles } from '../store/entries.ts';
import { findWordnet, synsetsById } from '../store/wordnets.ts';
import type { Context } from './context.ts';
import type { Args, Download } from './contract.ts';
import { Dictionary } from './entry-edits.ts';
import { projectFile } from './folders.ts';
import { fileName, offerFiles } from './transfer.ts';

export async function exportDictionary(
  { project, jobs, installation }: Context,
  { languages, format, entries }: Args<'dictionary.export'>,
): Promise<Download> {
  const { db } = project;
  const dictionary = new Dictionary(project, languages);
  const { compare } = collatorFor(languages.from);
  const articles =
    entries === 'accepted'
      ? acceptedArticles(db, languages).sort((a, b) => compare(a.headword, b.headword))
      : dictionary.list
          .filtered(entries)
          .flatMap(({ key, status }) => (status === 'rejected' ? [] : [dictionary.article(key)]));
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
    await jobs.run({ id: 'job.export' }, 'writeLexicon', {
      format,
      name,
      lexicon: { title, ...languages, articles },
      options,
    }),
  );
}
