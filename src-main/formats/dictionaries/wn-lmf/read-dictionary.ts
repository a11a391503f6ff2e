import type { Article, Translation } from '../../../engines/dictionary/model.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { Omissions } from '../xml/omissions.ts';
import { finishReading } from '../xml/read-context.ts';
import { titleOr } from '../xml/records.ts';
import { tidyArticle } from '../xml/tidy.ts';
import { membersBySynset, type Member } from './members.ts';
import { readResource, type Concept, type Lexicon, type Resource, type Word } from './resource.ts';
import { LABEL_SEPARATOR, partOfSpeechOfLetter } from './vocabulary.ts';

/** A wordnet as a dictionary. Words of two languages translate each other where they share a synset or an ILI. */
export function parseWnLmf(file: string, text: string, options: ReadOptions): ReadDictionary {
  const omissions = new Omissions();
  const resource = readResource(file, text, omissions);
  const direction = survey(resource.parts).choose(file, options);

  const [sources, targets]: [Lexicon[], Lexicon[]] = [[], []];
  for (const part of resource.parts) {
    if (direction.isSource(part.language)) sources.push(part);
    else if (direction.isTarget(part.language)) targets.push(part);
    else omissions.add('lexicons', part.language);
  }

  const meaningOf = (synset: string): string => resource.concepts.get(synset)?.ili ?? `#${synset}`;
  const equivalents = Map.groupBy(
    [...membersBySynset(targets, resource.concepts).values()].flat(),
    ({ sense }) => meaningOf(sense.synset),
  );
  const used = new Set<Word>();
  const translate = (synset: string): Translation[] => {
    const members = equivalents.get(meaningOf(synset)) ?? [];
    for (const { word } of members) used.add(word);
    return [...new Map(members.map((member) => [member.word.lemma, translation(member)])).values()];
  };
  const articles = sources.flatMap(({ words }) => words.map((word) => article(word, resource, translate)));

  for (const { words } of targets)
    omissions.add('untranslated', direction.to, words.filter((word) => !used.has(word)).length);
  for (const part of [...sources, ...targets]) omissions.add('externalSenses', '', part.externalSenses);
  for (const part of sources) countRelations(part, omissions);
  return finishReading(titleOr(file, sources[0]?.title ?? ''), articles, { direction, omissions });
}

function survey(parts: readonly Lexicon[]): LanguageSurvey {
  const sizes = new Map<string, number>();
  for (const { language, words } of parts) sizes.set(language, (sizes.get(language) ?? 0) + words.length);
  const codes = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  const languages = new LanguageSurvey();
  for (const code of codes)
    languages.add(
      code,
      codes.filter((other) => other !== code),
    );
  return languages;
}

function translation({ word, sense }: Member): Translation {
  return { text: word.lemma, labels: sense.status.split(LABEL_SEPARATOR) };
}

function article(word: Word, { concepts }: Resource, translate: (synset: string) => Translation[]): Article {
  return tidyArticle({
    id: word.id,
    headword: word.lemma,
    variants: word.forms,
    pronunciation: word.pronunciation,
    partOfSpeech: partOfSpeechOfLetter(word.partOfSpeech),
    labels: [],
    notes: [word.note],
    senses: word.senses.map(({ id, synset, status, note, examples }) => {
      const concept: Concept | undefined = concepts.get(synset);
      return {
        id,
        translations: synset ? translate(synset) : [],
        definition: concept?.definition,
        labels: status.split(LABEL_SEPARATOR),
        notes: [note],
        examples: [...examples, ...(concept?.examples ?? [])].map((source) => ({ source, target: '' })),
        synset,
      };
    }),
  });
}

function countRelations({ words, concepts }: Lexicon, omissions: Omissions): void {
  for (const { relations } of concepts) omissions.add('details', 'SynsetRelation', relations.length);
  for (const { senses } of words) {
    for (const { related } of senses) omissions.add('details', 'SenseRelation', related.length);
  }
}
