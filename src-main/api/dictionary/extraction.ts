import { unpointed } from '../../engines/dictionary/texts.ts';
import type { ExtractionMethod } from '../../engines/extraction/methods.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { itemsOf } from '../../jobs/batches.ts';
import { reversed } from '../../store/dictionary/dictionaries.ts';
import { ownHeadwords } from '../../store/dictionary/entries.ts';
import { listCorrections } from '../../store/dictionary/form-corrections.ts';
import { morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { Context } from '../context.ts';
import { wordKnowledge } from '../word-discovery/knowledge.ts';
import { corpusPair, isInCorpus, textsOf } from './corpus.ts';
import { knownTerms } from './terms.ts';

/** Extracts from every text pair in the two languages, and returns the number of entries. */
export async function extractDictionary(
  { project, jobs, installation }: Context,
  languages: Languages,
  method?: ExtractionMethod,
): Promise<number> {
  const { db } = project;
  const pairs = textsOf(project, languages).flatMap((pair) => {
    const alignment = project.alignments.get(pair.id);
    return alignment.links
      .filter(isInCorpus)
      .map((link) => corpusPair(pair, alignment, link, languages.from));
  });
  if (pairs.length === 0) throw new Problem('entry.noTexts');
  const opposite = reversed(languages);
  const corrections = { source: listCorrections(db, languages), target: listCorrections(db, opposite) };
  const lemmas = {
    source: ownHeadwords(db, languages).map(unpointed),
    target: ownHeadwords(db, opposite).map(unpointed),
  };
  const options = { ...languages, method, dictionary: knownTerms(project, languages), lemmas, corrections };
  const own = { source: morphologyFiles(db, languages.from), target: morphologyFiles(db, languages.to) };
  const known = wordKnowledge(project, languages);
  const entries = await jobs.run({ id: 'job.extract' }, 'extract', {
    pairs,
    options,
    own,
    known,
    installation,
  });
  await project.replaceExtraction(languages, pairs, itemsOf(entries), corrections.source);
  return entries.length;
}
