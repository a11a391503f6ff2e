import { candidateTranslations, groupBySense } from '../../engines/dictionary/drafts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { getExamplePair } from '../../store/dictionary/extractions.ts';
import { isListed } from '../../store/dictionary/listed-entry.ts';
import type { Project } from '../../store/project.ts';
import type { Entry } from '../contract.ts';
import { DictionaryEditor } from './editor.ts';

/** An entry with its article and all that the texts show of its word. */
export function wholeEntry(project: Project, languages: Languages, key: string): Entry {
  const dictionary = new DictionaryEditor(project, languages);
  const listed = dictionary.listed(key);
  const { list } = dictionary;
  const { candidates, forms } = list.evidence(listed);
  const knownAs = list.knownAs(listed);
  const formerLines = (listed.extracted ? forms : [])
    .flatMap(({ text }) => list.get(text) ?? [])
    .filter((other) => !other.extracted && isListed(other) && !knownAs.includes(other));
  return {
    ...list.summary(listed),
    candidates: candidates.map((candidate) => ({
      translation: candidate.translation,
      score: candidate.score,
      count: candidate.count,
      examples: candidate.examples.map(({ pair, source, target }) => ({
        ...getExamplePair(project.db, languages, pair),
        sourceMarks: source,
        targetMarks: target,
      })),
      partOfSpeech: candidate.partOfSpeech,
      inArticle: candidateTranslations(candidate),
      ...(candidate.isGuess && { isGuess: true }),
    })),
    draft: groupBySense(candidates.filter(({ isWeak }) => !isWeak)).map((sense) =>
      sense.map((candidate) => candidates.indexOf(candidate)),
    ),
    forms,
    extractedAs: listed.extracted?.headword,
    awaitsExtraction: list.awaitsExtraction(listed),
    decidedForms: formerLines.map((other) => list.summary(other)),
    article: dictionary.article(key),
    isEdited: listed.hasArticle,
    knownAs: knownAs.map((own) => list.summary(own)),
    lacking: list.lacking(listed),
  };
}
