import type { Article, Dictionary } from '../../../src-main/engines/dictionary/model.ts';
import type { InputFile } from '../../../src-main/formats/bytes/input.ts';
import { readDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import type { ReadOptions } from '../../../src-main/formats/dictionaries/model.ts';
import { say } from '../../../src-messages/index.ts';
import { wording } from '../files.ts';

export const VERSION = { version: '1.2.3' };

export function named(name: string, content: string | Uint8Array): InputFile {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

export function entry(headword: string, ...translations: string[]): Article {
  const sense = { translations: translations.map((text) => ({ text })), labels: [], notes: [], examples: [] };
  return { headword, labels: [], notes: [], senses: [sense] };
}

export function dictionaryOf(articles: readonly Article[]): Dictionary {
  return { title: 'words', from: 'en', to: 'ru', articles };
}

/** An entry on a line: `dog = hound [dɒg] noun <label> (note): собака / пёс {definition} «example → перевод» | next sense`. */
export function sketch(article: Article): string {
  const join = (parts: readonly (string | undefined)[]): string => parts.filter(Boolean).join(' ');
  const labels = (names: readonly string[] = []): string[] => names.map((name) => `<${name}>`);
  const notes = (texts: readonly string[]): string[] => texts.map((text) => `(${text})`);
  const links = ({ references = [] }: Pick<Article, 'references'>): string[] =>
    references.map(({ type, headword }) => `${type}→${headword}`);
  const head = join([
    [article.headword, ...(article.variants ?? [])].join(' = '),
    article.pronunciation && `[${article.pronunciation}]`,
    article.partOfSpeech,
    ...Object.values(article.grammar ?? {}),
    ...labels(article.labels),
    ...notes(article.notes),
    ...links(article),
  ]);
  const senses = article.senses.map((sense) =>
    join([
      ...labels(sense.labels),
      sense.translations.map((each) => join([each.text, ...labels(each.labels)])).join(' / '),
      sense.definition && `{${sense.definition}}`,
      ...notes(sense.notes),
      ...sense.examples.map(({ source, target }) => `«${source} → ${target}»`),
      ...links(sense),
    ]),
  );
  return [`${head}: ${senses.join(' | ')}`.trim(), ...(article.subentries ?? []).map(sketch)].join(' ♦ ');
}

export async function read(files: readonly InputFile[], options: ReadOptions = {}) {
  const { dictionary, format, skipped } = await readDictionary(files, options);
  const { title, from, to, articles } = dictionary;
  return { format, title, from, to, entries: articles.map(sketch), skipped: skipped.map(say) };
}

export function refusal(files: readonly InputFile[], options: ReadOptions = {}): Promise<string> {
  return readDictionary(files, options).then(() => 'no complaint', wording);
}

export function starDict(entries: Record<string, string | Buffer>, info = 'sametypesequence=m'): InputFile[] {
  const bodies = Object.values(entries).map((body) => Buffer.from(body));
  let offset = 0;
  const index = Buffer.concat(
    Object.keys(entries).flatMap((word, at) => {
      const place = Buffer.alloc(9);
      place.writeUInt32BE(offset, 1);
      place.writeUInt32BE(bodies[at]!.length, 5);
      offset += bodies[at]!.length;
      return [Buffer.from(word), place];
    }),
  );
  const counts = `wordcount=${bodies.length}\r\nidxfilesize=${index.length}`;
  return [
    named('words.ifo', `\ufeffStarDict's dict ifo file\r\nversion=2.4.2\r\n${counts}\r\n${info}\r\n`),
    named('words.idx', index),
    named('words.dict', Buffer.concat(bodies)),
  ];
}

/** Each entry is its keys, divided by commas, and its text. */
export function dictd(name: string, entries: Record<string, string>): InputFile[] {
  const digits = (number: number): string => Buffer.of(0, number >> 8, number).toString('base64');
  let offset = 0;
  const lines = Object.entries(entries).flatMap(([keys, text]) => {
    const place = `${digits(offset)}\t${digits(Buffer.byteLength(text))}`;
    offset += Buffer.byteLength(text);
    return keys.split(',').map((key) => `${key}\t${place}\n`);
  });
  return [
    named(`${name}.index`, lines.sort().join('')),
    named(`${name}.dict`, Object.values(entries).join('')),
  ];
}
