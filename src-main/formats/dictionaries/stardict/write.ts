import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import { textFile, type OutputFile } from '../../bytes/output.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { escapeXml } from '../../bytes/xml.ts';
import { UNKNOWN } from '../../file-languages.ts';

const MAX_KEY_BYTES = 255;

/** A word of `.idx` or `.syn`, a character for each of its bytes, and the numbers that follow it there. */
interface Key {
  readonly word: string;
  readonly folded: string;
  readonly numbers: readonly number[];
}

/** StarDict 3.0 with entries in HTML: `.ifo`, `.idx`, `.dict`, and `.syn` if any entry has variants. */
export function writeStarDict(name: string, { title, from, to, articles }: Dictionary): OutputFile[] {
  const bodies = articles.map(articleHtml);
  let offset = 0;
  const words = articles
    .map(({ headword, variants = [] }, index) => {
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

function articleHtml({ headword, pronunciation, partOfSpeech, labels, notes, senses }: Article): string {
  const head = [
    // A key is cut to the format's limit, so the entry holds such a headword whole.
    Buffer.byteLength(headword) > MAX_KEY_BYTES && element('b', 'headword', headword),
    pronunciation && `[${element('span', 'pronunciation', pronunciation)}]`,
    partOfSpeech && element('i', 'part-of-speech', partOfSpeech),
    ...labels.map((label) => element('i', 'label', label)),
  ].filter(Boolean);
  const isList = senses.length > 1 || senses[0]?.translations.length === 0;
  return [
    head.length > 0 || senses.length === 0 ? `<div>${head.join(' ')}</div>` : '',
    ...notes.map((note) => element('div', 'note', note)),
    isList
      ? `<ol>${senses.map((sense) => `<li>${senseHtml(sense)}</li>`).join('')}</ol>`
      : senses.map(senseHtml),
  ].join('');
}

function senseHtml({ translations, labels, definition, notes, examples }: Sense): string {
  const labelled = (names: readonly string[] = []): string[] =>
    names.map((name) => element('i', 'label', name));
  const texts = translations.map(({ text, labels: own }) =>
    [element('span', 'equivalent', text), ...labelled(own)].join(' '),
  );
  return [
    `<div>${[...labelled(labels), texts.join(', ')].join(' ')}</div>`,
    definition ? element('div', 'sense-definition', definition) : '',
    ...notes.map((note) => element('div', 'note', note)),
    ...examples.map(
      ({ source, target }) =>
        `<div class="example">${element('i', 'source', source)}${target && ` — ${escapeXml(target)}`}</div>`,
    ),
  ].join('');
}

function element(tag: string, role: string, text: string): string {
  return `<${tag} class="${role}">${escapeXml(text)}</${tag}>`;
}
