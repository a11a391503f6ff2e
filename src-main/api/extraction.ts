import { isTwoSided } from '../engines/alignment/edits.ts';
import type { ExtractionMethod } from '../engines/extraction/methods.ts';
import { Problem } from '../engines/problem.ts';
import { saveExtraction } from '../store/extractions.ts';
import type { Languages } from '../store/records.ts';
import { listPairs } from '../store/text-pairs.ts';
import type { Context } from './context.ts';
import { segmentOf, trusted } from './segments.ts';
import { knownTerms } from './terms.ts';

/** Extracts from every text pair in the two languages, and answers with the number of entries. */
export async function extractDictionary(
  { project, jobs }: Context,
  languages: Languages,
  method?: ExtractionMethod,
): Promise<number> {
  const pairs = listPairs(project.db)
    .filter(({ from, to }) => from === languages.from && to === languages.to)
    .flatMap(({ id, title }) => {
      const { texts, links } = project.alignments.peek(id);
      return links.filter(isTwoSided).map((link) => ({ title, ...segmentOf(texts, trusted(link)) }));
    });
  if (pairs.length === 0) throw new Problem('entry.noTexts');
  const options = { ...languages, method, dictionary: knownTerms(project, languages) };
  const entries = await jobs.run({ id: 'job.extract' }, 'extract', { pairs, options });
  saveExtraction(project.db, languages, pairs, entries);
  return entries.length;
}
