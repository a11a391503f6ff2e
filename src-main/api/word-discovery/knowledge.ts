import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { isSpacedBySyllable } from '../../engines/text/word-finder.ts';
import type { Steering } from '../../engines/word-discovery/index.ts';
import type { WordKnowledge } from '../../jobs/word-discovery/learned-finder.ts';
import type { Project } from '../../store/project.ts';
import { decidedKeys } from '../../store/word-discovery/decisions.ts';
import { discoveredModel, discoverySummary } from '../../store/word-discovery/discoveries.ts';
import { knownKeys } from '../../store/word-discovery/known-lists.ts';

/** A cache key that changes when a language's words are discovered again. */
export function discoveryKey({ db }: Project, language: string): string {
  return `${language} ${discoverySummary(db, language)?.madeAt}`;
}

/** Grows whenever `steeringOf` may have changed. */
export function steeringRevision(project: Project): number {
  return project.revision('word_decisions', 'known_word_lists');
}

export function steeringOf({ db }: Project, language: string): Steering {
  return {
    dictionary: knownKeys(db, language),
    accepted: decidedKeys(db, language, 'accepted'),
    rejected: decidedKeys(db, language, 'rejected'),
  };
}

function spacedBySyllable({ from, to }: Languages): string | undefined {
  return [from, to].map(baseLanguage).find(isSpacedBySyllable);
}

/** What the project knows of the words of a text pair, if one of its sides needs them found. */
export function wordKnowledge(project: Project, languages: Languages): WordKnowledge | undefined {
  const language = spacedBySyllable(languages);
  if (!language) return undefined;
  return { model: discoveredModel(project.db, language), steering: steeringOf(project, language) };
}

/** A cache key that changes when `wordKnowledge` does. */
export function wordKnowledgeKey(project: Project, languages: Languages): string {
  const language = spacedBySyllable(languages);
  return language ? ` ${discoveryKey(project, language)} ${steeringRevision(project)}` : '';
}
