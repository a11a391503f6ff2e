import type { Message } from '../../../../src-messages/index.ts';
import type { Synset, Wordnet } from '../../../engines/dictionary/model.ts';
import { Problem } from '../../../engines/problem.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { Omissions } from '../xml/omissions.ts';
import { titleOr } from '../xml/records.ts';
import { membersBySynset } from './members.ts';
import { readResource, type Concept, type Lexicon } from './resource.ts';

/** The wordnet of one language: all its lexicons and extensions. With no language given, the one with most words. */
export function parseWordnet(
  file: string,
  text: string,
  language?: string,
): { wordnet: Wordnet; skipped: Message[] } {
  const omissions = new Omissions();
  const resource = readResource(file, text, omissions);
  const survey = new LanguageSurvey();
  for (const part of resource.parts) survey.add(part.language, [], part.words.length);
  const direction = survey.choose(file, { from: language });

  const parts = resource.parts.filter((part) => direction.isSource(part.language));
  for (const part of resource.parts) {
    if (direction.isSource(part.language)) omissions.add('externalSenses', '', part.externalSenses);
    else omissions.add('lexicons', part.language);
  }

  const members = membersBySynset(parts, resource.concepts);
  const concepts = new Map(parts.flatMap((part) => part.concepts.map((concept) => [concept.id, concept])));
  // A lexicon may put its words into the synsets of another language.
  for (const [id, { length }] of members) {
    const concept = resource.concepts.get(id);
    if (concept) concepts.set(id, concept);
    else omissions.add('missingSynsets', '', length);
  }
  if (concepts.size === 0) throw new Problem('xmlDictionary.noSynsets', { file });

  const synsets = Array.from(concepts.values(), ({ order: _order, examples, ...concept }): Synset => {
    const words = members.get(concept.id)?.map(({ word }) => word) ?? [];
    const relations = concept.relations.filter(({ target }) => concepts.has(target));
    omissions.add('outsideRelations', '', concept.relations.length - relations.length);
    omissions.add('details', 'Example', examples.length);
    return {
      ...concept,
      partOfSpeech: concept.partOfSpeech || words[0]?.partOfSpeech || 'u',
      members: [...new Set(words.map(({ lemma }) => lemma))],
      relations,
    };
  });
  countWordDetails(parts, concepts, omissions);

  const { id, title, version } = parts[0]!;
  const wordnet = { id, title: titleOr(file, title), language: direction.from, version, synsets };
  return { wordnet, skipped: omissions.messages() };
}

/** A synset keeps only the lemmas of its members. */
function countWordDetails(
  parts: readonly Lexicon[],
  concepts: ReadonlyMap<string, Concept>,
  omissions: Omissions,
): void {
  const words = parts.flatMap((part) => part.words);
  const senses = new Set(words.flatMap((word) => word.senses.map(({ id }) => id)));
  for (const word of words) {
    omissions.add('details', 'Form', word.forms.length);
    omissions.add('details', 'Pronunciation', word.pronunciation ? 1 : 0);
    omissions.add('details', 'LexicalEntry', word.senses.length === 0 ? 1 : 0);
    for (const { examples, related } of word.senses) {
      omissions.add('details', 'Example', examples.length);
      for (const id of related)
        omissions.add(senses.has(id) || concepts.has(id) ? 'senseRelations' : 'outsideRelations');
    }
  }
}
