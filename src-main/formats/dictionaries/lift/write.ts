import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import { assignIds, IdPool, type ArticleIds } from '../ids.ts';
import type { WriteOptions } from '../model.ts';
import { isPartOfSpeech } from '../parts-of-speech.ts';
import { leaf, tag, xmlDocument, type Content, type Tag } from '../xml/markup.ts';
import { tidyDictionary } from '../xml/tidy.ts';
import {
  deriveGuid,
  GLOSS_LABEL,
  guidWithin,
  PART_OF_SPEECH,
  SEMANTIC_DOMAIN,
  SYNSET,
  USAGE,
} from './conventions.ts';

/** LIFT 0.13, the version that FieldWorks and WeSay read. */
export function writeLift(dictionary: Dictionary, { version }: WriteOptions): string {
  const { title, articles, ...languages } = tidyDictionary(dictionary);
  const guid = (id: string): string => deriveGuid(id, languages.from);
  const ids = assignIds(articles, guid);
  const guids = new IdPool();
  const entries = articles.values().map((article, index) => {
    const id = ids[index]!.entry;
    const own = guidWithin(id);
    return entry(article, ids[index]!, guids.take(own && !guids.has(own) ? own : guid(id)), languages);
  });
  return xmlDocument(
    tag(
      'lift',
      { version: '0.13', producer: `Slovnik ${version}` },
      title && tag('header', {}, tag('description', {}, form(languages.to, title))),
      entries,
    ),
  );
}

function entry(article: Article, ids: ArticleIds, guid: string, languages: Languages): Tag {
  const { headword, pronunciation, partOfSpeech, senses } = article;
  return tag(
    'entry',
    { id: ids.entry, guid },
    tag('lexical-unit', {}, form(languages.from, headword)),
    article.variants?.map((variant) => tag('variant', {}, form(languages.from, variant))),
    pronunciation && tag('pronunciation', {}, form(phonetic(languages.from), pronunciation)),
    senses.length === 0 && partOfSpeech && trait(PART_OF_SPEECH, partOfSpeech),
    article.labels.map(label),
    note(article.notes, languages.to),
    senses.map((item, index) => {
      const [first, ...rest] = item.labels;
      const differs = index > 0 && partOfSpeech && isPartOfSpeech(first) && first !== partOfSpeech;
      return tag(
        'sense',
        { id: ids.senses[index], order: senses.length > 1 ? index : undefined },
        partOfSpeech && tag('grammatical-info', { value: category(differs ? first : partOfSpeech) }),
        meaning(differs ? { ...item, labels: rest } : item, languages),
      );
    }),
  );
}

function meaning(sense: Sense, { from, to }: Languages): Content {
  return [
    sense.translations.map(({ text, labels }) =>
      tag(
        'gloss',
        { lang: to },
        leaf('text', {}, text),
        labels?.map((value) => tag('annotation', { name: GLOSS_LABEL, value })),
      ),
    ),
    sense.definition && tag('definition', {}, form(to, sense.definition)),
    sense.examples.map(({ source, target }) =>
      tag('example', {}, form(from, source), target && tag('translation', {}, form(to, target))),
    ),
    note(sense.notes, to),
    sense.labels.map(label),
    sense.synset && trait(SYNSET, sense.synset),
  ];
}

/** FieldWorks matches categories by name, and its own begin with a capital. */
function category(part: string): string {
  if (part === 'name') return 'Proper Noun';
  return isPartOfSpeech(part) ? part[0]!.toUpperCase() + part.slice(1) : part;
}

/** The IPA writing system of a language. A variant comes before any private-use part of a tag. */
function phonetic(language: string): string {
  return /^x-|-fonipa/.test(language) ? language : language.replace(/(?=-x-)|$/, '-fonipa');
}

/** LIFT allows one note of a type, so the notes are its lines. */
function note(notes: readonly string[], language: string): Content {
  return notes.length > 0 && tag('note', {}, form(language, notes.join('\n')));
}

function label(value: string): Tag {
  return trait(/^\d(\.\d+)* \p{Lu}/u.test(value) ? SEMANTIC_DOMAIN : USAGE, value);
}

function trait(name: string, value: string): Tag {
  return tag('trait', { name, value });
}

function form(lang: string, text: string): Tag {
  return tag('form', { lang }, leaf('text', {}, text));
}
