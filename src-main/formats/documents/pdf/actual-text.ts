import type { InputFile } from '../../bytes/input.ts';
import { unpackedStreams } from './streams.ts';

const MARKING = /\/(\w+)\s*(?:BMC|(\/\w+|<<.{0,2000}?>>)\s*BDC)/gs;
const ACTUAL_TEXT = /\/ActualText\s*(?:<([\da-f\s]*)>|\(((?:\\.|[^\\)])*)\))/is;

type Texts = readonly (string | undefined)[];

/**
 * Where glyphs do not tell their letters, as in ligatures and Indic clusters, a file states them as `ActualText`.
 * PDF.js passes on only the tags of such spans, so the texts are read from the streams, and a page's stream is known by
 * its sequence of tags.
 */
export class ActualTexts {
  readonly #file: InputFile;
  #byTags: Map<string, Texts | undefined> | undefined;

  constructor(file: InputFile) {
    this.#file = file;
  }

  /** The text stated for each of a page's marked spans, unless its stream cannot be told. */
  of(tags: readonly string[]): Texts | undefined {
    return tags.includes('Span') ? (this.#byTags ??= this.#read()).get(tags.join()) : undefined;
  }

  #read(): Map<string, Texts | undefined> {
    const byTags = new Map<string, Texts | undefined>();
    for (const stream of unpackedStreams(this.#file)) {
      if (!stream.includes('/Span')) continue;
      const markings = [...stream.toString('latin1').matchAll(MARKING)];
      const key = markings.map(([, tag]) => tag).join();
      const texts = markings.map(([, , properties = '']) => statedText(properties));
      byTags.set(key, !byTags.has(key) || byTags.get(key)?.join() === texts.join() ? texts : undefined);
    }
    return byTags;
  }
}

function statedText(properties: string): string | undefined {
  const [found, hex, literal = ''] = ACTUAL_TEXT.exec(properties) ?? [];
  if (!found) return undefined;
  const unescaped = literal.replace(/\\([0-7]{1,3}|.)/gs, (_, code: string) =>
    /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : ({ n: '\n', r: '\r', t: '\t' }[code] ?? code),
  );
  const bytes = hex ? Buffer.from(hex.replace(/\s/g, ''), 'hex') : Buffer.from(unescaped, 'latin1');
  return bytes[0] === 0xfe && bytes[1] === 0xff
    ? new TextDecoder('utf-16be').decode(bytes)
    : bytes.toString('latin1');
}
