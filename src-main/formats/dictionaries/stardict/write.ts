import { partOfSpeechOnCard } from '../../../../src-messages/abbreviations.ts';
import { lookupForms } from '../../../engines/dictionary/articles.ts';
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type {
  Article,
  CrossReference,
  Dictionary,
  Sense,
  Subentry,
  Translation,
} from '../../../engines/dictionary/model.ts';
import { published } from '../../../engines/dictionary/published.ts';
import { textFile, type OutputFile } from '../../bytes/output.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { escapeXml } from '../../bytes/xml.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { grammarLabels } from '../cards/grammar.ts';
import { isNumbered } from '../cards/numbering.ts';
import { referenceLead } from '../cards/references.ts';
import { unmarked, withCurrentLinks } from '../links.ts';

const MAX_KEY_BYTES = 255;

/** A word of `.idx` or `.syn`, a character for each of its bytes, and the numbers that follow it there. */
interface Key {
  readonly word: string;
  readonly folded: string;
  readonly numbers: readonly number[];
}

/** StarDict 3.0 with entries in HTML: `.ifo`, `.idx`, `.dict`, and `.syn` for variants, lexeme forms, idioms and unmarked spellings. */
export function writeStarDict(name: string, dictionary: Dictionary): OutputFile[] {
  const { title, from, to } = dictionary;
  const articles = withCurrentLinks(published(dictionary.articles));
  const bodies = articles.map(articleHtml);
  let offset = 0;
  const words = articles
    .map((article, index) => {
      const { headword } = article;
      const names = withSubentries(article).flatMap(lookupForms);
      const variants = [...new Set([...names, ...names.flatMap(searchKeys)])].slice(1);
      const size = Buffer.byteLength(bodies[index]!);
      offset += size;
      return { ...key(headword, [offset - size, size]), variants };
    })
    .sort(compareKeys);
  const synonyms = words
    .flatMap(({ variants }, index) => variants.map((variant) => key(variant, [index])))
    .sort(compareKeys);
  const index = keyBytes(words);
  const info = [
    "StarDict's dict ifo file",
    'version=3.0.0',
    `bookname=${plainLine(title) || name}`,
    `wordcount=${words.length}`,
    ...(synonyms.length > 0 ? [`synwordcount=${synonyms.length}`] : []),
    `idxfilesize=${index.length}`,
    'sametypesequence=h',
    ...(from === UNKNOWN || to === UNKNOWN ? [] : [`description=Languages: ${from} → ${to}`]),
  ];
  return [
    textFile(`${name}.ifo`, `${info.join('\n')}\n`),
    { name: `${name}.idx`, bytes: index },
    textFile(`${name}.dict`, bodies.join('')),
    ...(synonyms.length > 0 ? [{ name: `${name}.syn`, bytes: keyBytes(synonyms) }] : []),
  ];
}

/** The other ways in which a reader may type a word: without its stress or vowel points, and with е for ё. */
export function searchKeys(word: string): string[] {
  const plain = unmarked(word);
  return [plain, plain.replaceAll('ё', 'е').replaceAll('Ё', 'Е')].filter((other) => other && other !== word);
}

function key(text: string, numbers: readonly number[]): Key {
  const bytes = Buffer.from(plainLine(text));
  let end = Math.min(bytes.length, MAX_KEY_BYTES);
  while (end < bytes.length && (bytes[end]! & 0xc0) === 0x80) end--;
  const word = bytes.toString('latin1', 0, end);
  return { word, folded: word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()), numbers };
}

/** The order in which other programs search: by bytes with only ASCII case folded, and ties by plain bytes. */
function compareKeys(a: Key, b: Key): number {
  if (a.folded !== b.folded) return a.folded < b.folded ? -1 : 1;
  return a.word === b.word ? 0 : a.word < b.word ? -1 : 1;
}

function keyBytes(keys: readonly Key[]): Buffer {
  const bytes = Buffer.alloc(
    keys.reduce((sum, { word, numbers }) => sum + word.length + 1 + 4 * numbers.length, 0),
  );
  let at = 0;
  for (const { word, numbers } of keys) {
    at += bytes.write(word, at, 'latin1') + 1;
    for (const number of numbers) at = bytes.writeUInt32BE(number, at);
  }
  return bytes;
}

function articleHtml(article: Article): string {
  const { headword, variants = [], subentries = [] } = article;
  const shown = variants.map((variant) => element('b', 'other-headword', variant));
  return [
    // A key is cut to the format's limit, so the entry holds such a headword whole.
    Buffer.byteLength(headword) > MAX_KEY_BYTES ? block(element('b', 'headword', headword)) : '',
    block(shown.join(', ')),
    entryHtml(article) || '<div></div>',
    ...subentries.map(subentryHtml),
  ].join('');
}

function subentryHtml(subentry: Subentry): string {
  const { kind, headword, variants = [] } = subentry;
  const heads = [
    element('b', `${kind}-headword`, headword),
    ...variants.map((each) => element('b', 'other-headword', each)),
  ];
  return `<blockquote>${block(heads.join(', '))}${entryHtml(subentry)}</blockquote>`;
}

function entryHtml(entry: Article): string {
  const { homograph, pronunciation, partOfSpeech, notes, references = [], senses } = entry;
  const head = [
    pronunciation && `[${element('span', 'pronunciation', pronunciation)}]`,
    partOfSpeech && element('i', 'part-of-speech', partOfSpeechOnCard(partOfSpeech)),
    ...labelsHtml({ ...entry, partOfSpeech: '' }),
  ].filter(Boolean);
  return [
    homograph ? block(element('b', 'homograph-number', String(homograph))) : '',
    block(head.join(' ')),
    ...notes.map((note) => element('div', 'note', note)),
    ...references.map(referenceHtml),
    isNumbered(senses)
      ? `<ol>${senses.map((sense) => `<li>${senseHtml(sense)}</li>`).join('')}</ol>`
      : senses.map(senseHtml),
  ].join('');
}

function senseHtml(sense: Sense): string {
  const { translations, definition, notes, examples, references = [] } = sense;
  const texts = translations.map((each) =>
    [element('span', 'equivalent', each.text), ...labelsHtml(each)].join(' '),
  );
  return [
    `<div>${[...labelsHtml(sense), texts.join(', ')].join(' ')}</div>`,
    definition ? element('div', 'sense-definition', definition) : '',
    ...notes.map((note) => element('div', 'note', note)),
    ...examples.map(({ source, target, quotedFrom }) => {
      const quoted = quotedFrom ? ` ${element('small', 'quoted-from', `(${quotedFrom})`)}` : '';
      return `<div class="example">${element('i', 'source', source)}${target && ` — ${escapeXml(target)}`}${quoted}</div>`;
    }),
    ...references.map(referenceHtml),
  ].join('');
}

function labelsHtml({ partOfSpeech, grammar, labels = [] }: Omit<Translation, 'text'>): string[] {
  return [
    ...(partOfSpeech ? [element('i', 'own-part-of-speech', partOfSpeechOnCard(partOfSpeech))] : []),
    ...grammarLabels(grammar).map(({ text, isUsual }) =>
      element('i', isUsual ? 'label' : 'grammar-feature', text),
    ),
    ...labels.map((label) => element('i', 'label', label)),
  ];
}

function referenceHtml({ type, headword }: CrossReference): string {
  const [label, gap] = referenceLead(type);
  const word = escapeXml(headword);
  return block(`${element('i', 'label', label)}${gap}<a href="bword://${word}">${word}</a>`);
}

function block(html: string): string {
  return html && `<div>${html}</div>`;
}

function element(tag: string, role: string, text: string): string {
  return `<${tag} class="${role}">${escapeXml(text)}</${tag}>`;
}
