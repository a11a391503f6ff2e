import { translationsOf } from '../../engines/dictionary/articles.ts';
import { rankSynsets, type SynsetSuggestion } from '../../engines/dictionary/synsets.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { fold } from '../../engines/text/fold.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { glossaryTerms } from '../../store/dictionary/glossaries.ts';
import { findWordnet, synsetsWithMember } from '../../store/dictionary/wordnets.ts';
import type { Project } from '../../store/project.ts';
import { DictionaryEditor } from './editor.ts';

/** Candidates weaker than this are mostly noise, and would tie unrelated words together. */
const LEAST_SCORE = 0.05;

const termsBySource = cacheByRevision(['glossaries'], ({ db }, languages: Languages) =>
  Map.groupBy(glossaryTerms(db, languages), ({ source }) => fold(source)),
);

/** The synsets for a sense, judged by all that the project knows of how their other members are translated. */
export function suggestSynsets(
  project: Project,
  languages: Languages,
  sense: Parameters<typeof rankSynsets>[1],
): SynsetSuggestion[] {
  const { db } = project;
  const wordnet = findWordnet(db, languages.from);
  if (!wordnet) return [];
  const dictionary = new DictionaryEditor(project, languages);
  const translations = (member: string): string[] => {
    const given =
      termsBySource(project, languages)
        .get(fold(member))
        ?.map(({ target }) => target) ?? [];
    const entry = dictionary.list.extractedAs(member) ?? dictionary.list.get(member);
    if (!entry || entry.status === 'rejected') return given;
    const candidates = dictionary.list.evidence(entry).candidates.filter(({ score }) => score >= LEAST_SCORE);
    return [
      ...translationsOf(dictionary.article(entry.key)),
      ...given,
      ...candidates.map(({ translation }) => translation),
    ];
  };
  return rankSynsets(synsetsWithMember(db, wordnet.id, sense.headword), sense, translations);
}
