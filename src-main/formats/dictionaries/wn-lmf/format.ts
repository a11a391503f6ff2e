/** WN-LMF, of any version from 1.0 to 1.4, bound to the model. The words of one language are the headwords. */
import type { XmlRecord } from '../../bytes/xml-records.ts';
import type { Binding, Context, XmlFormat } from '../xml/binding.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { Omissions } from '../xml/omissions.ts';
import { attribute } from '../xml/records.ts';
import { entryField } from './entry.ts';
import { Lexicons, type Parsed } from './lexicons.ts';
import { ResourceReader, WN_LMF, type Concept, type Lexicon, type Word } from './resource.ts';
import { letterOf } from './vocabulary.ts';

export const WORDNET: XmlFormat = {
  id: 'wn-lmf',
  vocabulary: WN_LMF,
  isOneWay: false,
  nestsEntries: false,
  survey(document) {
    const resource = new ResourceReader(new Omissions());
    const records = new Map<Word | Concept, XmlRecord>();
    for (const record of document.records) {
      const read = resource.add(document.treeOf(record), record.around.at(-1)!);
      if (read) records.set(read, record);
    }
    return {
      languages: survey([...resource.parts.values()]),
      bind: (context) => bind({ resource, records }, context),
    };
  },
};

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

/** Of a translation only its spelling and labels are shown, and of the synsets only those that a headword is in. */
function countUnshown({ resource }: Parsed, lexicons: Lexicons, shown: ReadonlySet<string>): void {
  const { omissions, direction } = lexicons.context;
  const add = (name: string, count: number): void =>
    omissions.add('details', `${name} [${direction.own.to}]`, count);
  const conceptsOf = (side: 'source' | 'target'): Concept[] =>
    lexicons[side].flatMap((lexicon) => resource.parts.get(lexicon)?.concepts ?? []);
  for (const { forms, pronunciation, senses } of lexicons.wordsOf('target')) {
    add('Form', forms.length);
    add('Pronunciation', Number(!!pronunciation));
    for (const { examples } of senses) add('Example', examples.length);
  }
  for (const { definition, examples } of conceptsOf('target')) {
    add('Definition', Number(!!definition));
    add('Example', examples.length);
  }
  for (const { id, definition } of conceptsOf('source'))
    if (definition && !shown.has(lexicons.meaningOf(id))) omissions.add('details', 'Synset');
}

function bind(parsed: Parsed, context: Context): Binding {
  const { document, omissions, direction } = context;
  const lexicons = new Lexicons(parsed, context);
  const words = lexicons.wordsOf('source');
  const meanings = words.flatMap(({ senses }) => senses.map(({ synset }) => lexicons.meaningOf(synset)));
  const used = new Set(
    meanings
      .flatMap((meaning) => lexicons.equivalents.get(meaning) ?? [])
      .map(({ word }) => lexicons.recordOf(word)),
  );
  omissions.add('untranslated', direction.to, lexicons.wordsOf('target').length - used.size);
  omissions.add(
    'noHeadword',
    '',
    document.records.filter(({ name }) => name === 'LexicalEntry').length -
      parsed.records.size +
      parsed.resource.concepts.size,
  );
  for (const lexicon of [...lexicons.source, ...lexicons.target]) {
    omissions.add('externalSenses', '', parsed.resource.parts.get(lexicon)?.externalSenses ?? 0);
  }
  countUnshown(parsed, lexicons, new Set(meanings));
  return {
    title: attribute(lexicons.source[0], 'label'),
    places: words.map((word) => ({
      records: [lexicons.recordOf(word)],
      view: () => entryField(lexicons.treeOf(word), lexicons),
      remove: () => lexicons.removeWord(word),
    })),
    supports: (record) => record.name !== 'LexicalEntry' || used.has(record),
    add(article) {
      const id = lexicons.newId('source', article.headword, article.id);
      entryField(
        lexicons.addEntry('source', id, article.headword, letterOf(article.partOfSpeech)),
        lexicons,
      ).set(article);
    },
    finish: () => lexicons.finish(),
  };
}
