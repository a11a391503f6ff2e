import { t } from '../../../../src-messages/index.ts';
import { type Article, type Dictionary, type Wordnet } from '../../../engines/dictionary/model.ts';
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import { IdPool, toXmlName, wordId } from '../ids.ts';
import type { WriteOptions } from '../model.ts';
import { leaf, ROOM, tag, xmlDocument, type Content, type Tag } from '../xml/markup.ts';
import { languageTag, plainText, tidyDictionary } from '../xml/tidy.ts';
import { writeKept } from '../xml/write-kept.ts';
import { WORDNET } from './format.ts';
import { isOfHeadwords } from './not-carried.ts';
import { translateSynsets, type NewSynset } from './translate-synsets.ts';
import { LABEL_SEPARATOR, RELATIONS, validLetter } from './vocabulary.ts';

const DOCTYPE = '<!DOCTYPE LexicalResource SYSTEM "http://globalwordnet.github.io/schemas/WN-LMF-1.4.dtd">';

/**
 * An imported wordnet goes back whole, since a part of one would point to synsets that it lacks. Any other dictionary
 * becomes a new wordnet of its translations, as WN-LMF 1.4, or of its headwords if it has no translations.
 */
export function writeWnLmf(dictionary: Dictionary, options: WriteOptions): string {
  if (options.original?.format !== 'wn-lmf' && !isOfHeadwords(dictionary.articles))
    return writeTranslations(dictionary, options);
  return writeKept(WORDNET, dictionary, { ...options, onlyChanged: false }, ({ title, from }) =>
    resource(tag('Lexicon', describe(title, from, options.version), ROOM)),
  );
}

/** The schema requires an address and a licence. They are left blank for the editor to fill in. */
function describe(
  title: string,
  language: string,
  version: string,
  source?: string,
): Record<string, string | undefined> {
  const label = title || t('printedDictionary.untitled');
  return {
    id: `slovnik-${language}`,
    label,
    language,
    email: '',
    license: '',
    version: '1.0',
    'dc:source': source,
    note: `Slovnik ${version}`,
  };
}

function resource(body: Tag): string {
  return xmlDocument(
    tag('LexicalResource', { 'xmlns:dc': 'https://globalwordnet.github.io/schemas/dc/' }, body),
    DOCTYPE,
  );
}

function writeTranslations(dictionary: Dictionary, { version, wordnet }: WriteOptions): string {
  const { title, to, articles } = tidyDictionary(dictionary);
  const id = `slovnik-${to}`;
  const synsets = translateSynsets(articles.flatMap(withSubentries<Article>), wordnet);
  const about = describe(title, to, version, wordnet && `${wordnet.title} ${wordnet.version}`.trim());
  // A lexicon must have a word, whereas an extension may add nothing.
  const body =
    synsets.length > 0
      ? tag('Lexicon', about, content(id, synsets, wordnet))
      : tag(
          'LexiconExtension',
          about,
          tag('Extends', { ref: wordnet?.id ?? id, version: wordnet?.version ?? '1.0' }),
        );
  return resource(body);
}

interface Word {
  readonly id: string;
  readonly writtenForm: string;
  readonly partOfSpeech: string;
  readonly senses: Tag[];
}

function content(dictionary: string, synsets: readonly NewSynset[], wordnet: Wordnet | undefined): Content {
  const pool = new IdPool();
  const newId = (name: string): string => toXmlName(pool.take(`${dictionary}-${name}`));
  const prefix = `${wordnet?.id}-`;
  const local = (origin: string): string =>
    wordnet && origin.startsWith(prefix) ? origin.slice(prefix.length) : origin;
  const ids = new Map(synsets.map(({ origin }) => [origin, newId(local(origin))]));

  const words = new Map<string, Word>();
  const members = synsets.map((synset) =>
    Array.from(synset.members, ([writtenForm, labels]) => {
      // A satellite is a kind of synset. Its words are plain adjectives.
      const partOfSpeech = validLetter(synset.partOfSpeech).replace('s', 'a');
      const [key, name] = [partOfSpeech + writtenForm, wordId(writtenForm, partOfSpeech)];
      const word = words.get(key) ?? { id: newId(name), writtenForm, partOfSpeech, senses: [] };
      words.set(key, word);
      const id = newId(`${name}-${local(synset.origin)}`);
      const status = [...labels].join(LABEL_SEPARATOR) || undefined;
      word.senses.push(tag('Sense', { id, synset: ids.get(synset.origin), status }));
      return id;
    }),
  );

  const language = wordnet && languageTag(wordnet.language);
  return [
    words
      .values()
      .map(({ id, senses, ...lemma }) => tag('LexicalEntry', { id }, tag('Lemma', lemma), senses)),
    synsets.values().map((synset, index) => synsetTag(synset, members[index]!, ids, language)),
  ];
}

function synsetTag(
  synset: NewSynset,
  members: string[],
  ids: ReadonlyMap<string, string>,
  language: string | undefined,
): Tag {
  const { origin, original, senses } = synset;
  const [own, borrowed] = [
    senses.find((sense) => sense.definition)?.definition,
    plainText(original?.definition ?? ''),
  ];
  const examples = new Set(senses.flatMap((sense) => sense.examples.map(({ target }) => target)));
  return tag(
    'Synset',
    {
      id: ids.get(origin),
      ili: original?.ili ?? '',
      partOfSpeech: validLetter(synset.partOfSpeech),
      members: members.join(' '),
      'dc:source': original?.id ?? [...synset.headwords].join(', '),
    },
    own && own !== borrowed && leaf('Definition', {}, own),
    borrowed && leaf('Definition', { language }, borrowed),
    original?.relations.map(({ type, target }) => {
      const kind = RELATIONS.has(type) ? { relType: type } : { relType: 'other', 'dc:type': type };
      return ids.has(target) && tag('SynsetRelation', { ...kind, target: ids.get(target) });
    }),
    Array.from(examples, (example) => example && leaf('Example', {}, example)),
  );
}
