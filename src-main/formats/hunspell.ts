import iconv from 'iconv-lite';
import {
  HunspellDictionary,
  StemList,
  type Affix,
  type AffixRules,
  type Flags,
  type Stem,
} from '../engines/morphology/index.ts';
import { Problem } from '../engines/problem.ts';
import { decodeAs } from './decode.ts';
import type { InputFile } from './input.ts';

export interface HunspellFiles {
  readonly aff: InputFile;
  readonly dic: InputFile;
}

export interface Hunspell {
  readonly dictionary: HunspellDictionary;
  /** The directives that change which words exist, and that are not followed. */
  readonly unsupported: string[];
}

/** Directives that are followed, or that only describe the file or steer a spelling checker's suggestions. */
const HARMLESS = new Set(
  `SET FLAG AF AM PFX SFX NEEDAFFIX PSEUDOROOT FORBIDDENWORD ONLYINCOMPOUND CIRCUMFIX FULLSTRIP ICONV IGNORE
  NAME HOME VERSION LANG TRY KEY REP MAP PHONE NOSUGGEST NONGRAMSUGGEST NOSPLITSUGS SUGSWITHDOTS MAXNGRAMSUGS
  MAXCPDSUGS MAXDIFF ONLYMAXDIFF WORDCHARS WARN SUBSTANDARD`.split(/\s+/),
);

const FLAG_NOTATIONS: Readonly<Record<string, RegExp>> = {
  long: /^(..)+$/,
  num: /^\d+(,\d+)*$/,
  'UTF-8': /^/,
};

/** Hunspell's names for encodings that iconv knows by others. */
const ENCODINGS: Readonly<Record<string, string>> = { 'microsoft-cp1251': 'cp1251', 'tis620-2533': 'tis620' };

/** A line of the affix file, cut at spaces. */
interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

export function readHunspell({ aff, dic }: HunspellFiles): Hunspell {
  const encoding = declaredEncoding(aff);
  const file = new AffixFile(aff.name, decode(aff, encoding));
  const rules = file.rules();
  return {
    dictionary: new HunspellDictionary(rules, readStems(dic.name, decode(dic, encoding), file)),
    unsupported: file.directives().filter((name) => !HARMLESS.has(name)),
  };
}

function declaredEncoding({ name, bytes }: InputFile): string {
  const text = iconv.decode(bytes, 'latin1');
  const match = /^(?:ï»¿)?SET[ \t]+(\S+)/m.exec(text);
  if (!match) return text.startsWith('ï»¿') ? 'utf-8' : 'iso-8859-1';
  const encoding = ENCODINGS[match[1]!.toLowerCase()] ?? match[1]!;
  if (iconv.encodingExists(encoding)) return encoding;
  throw new Problem('hunspell.encoding', { file: name, line: lineAt(text, match.index), encoding });
}

function decode({ name, bytes }: InputFile, encoding: string): string {
  const text = decodeAs(bytes, encoding).replace(/\r\n?/g, '\n');
  if (text.includes('\0'))
    throw new Problem('hunspell.notText', { file: name, line: lineAt(text, text.indexOf('\0')) });
  return text;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

class AffixFile {
  readonly #name: string;
  readonly #lines: Map<string, Line[]>;
  readonly #notation: string | undefined;
  /** The UTF-16 unit that stands for each long or numeric flag. */
  readonly #units = new Map<string, string>();
  readonly #aliases: Flags[];
  readonly #fieldAliases: string[];
  readonly ignored: string[];

  constructor(name: string, text: string) {
    this.#name = name;
    const lines = text
      .split('\n')
      .map((line, index) => ({ number: index + 1, fields: line.trim().split(/[ \t]+/) }));
    if (/^\d+$/.test(lines[0]!.fields[0]!)) throw new Problem('hunspell.notAffixes', { file: name, line: 1 });
    this.#lines = Map.groupBy(lines, (line) => line.fields[0]!);
    this.#notation = this.#value('FLAG');
    if (this.#notation !== undefined && !Object.hasOwn(FLAG_NOTATIONS, this.#notation)) {
      const line = this.#all('FLAG')[0]!.number;
      throw new Problem('hunspell.flagNotation', { file: name, line, text: this.#notation });
    }
    this.#aliases = this.#table('AF').map(({ number, fields }) =>
      this.#spelledFlags(fields[1] ?? '', name, number),
    );
    this.#fieldAliases = this.#table('AM').map(({ fields }) => fields.slice(1).join(' '));
    this.ignored = Array.from(this.#value('IGNORE') ?? '');
  }

  get hasAliases(): boolean {
    return this.#aliases.length > 0;
  }

  directives(): string[] {
    return [...this.#lines.keys()].filter((name) => /^[A-Z][A-Z_]+$/.test(name)).sort();
  }

  rules(): AffixRules {
    const special = (name: string): string | undefined =>
      this.#all(name).map(
        ({ number, fields }) => this.#spelledFlags(fields[1] ?? '', this.#name, number)[0],
      )[0];
    return {
      prefixes: this.#affixes('PFX'),
      suffixes: this.#affixes('SFX'),
      needsAffix: special('NEEDAFFIX') ?? special('PSEUDOROOT'),
      forbidden: special('FORBIDDENWORD'),
      onlyInCompound: special('ONLYINCOMPOUND'),
      circumfix: special('CIRCUMFIX'),
      fullStrip: this.#lines.has('FULLSTRIP'),
      conversions: new Map([
        ...this.#table('ICONV').flatMap(({ fields }) =>
          fields[2] ? [[fields[1]!, fields[2]] as const] : [],
        ),
        ...this.ignored.map((letter) => [letter, ''] as const),
      ]),
    };
  }

  /** The flags after a slash: spelled out, or the number of an AF line. */
  flags(text: string, file: string, line: number): Flags {
    if (this.#aliases.length === 0 || !text) return this.#spelledFlags(text, file, line);
    const flags = this.#aliases[Number(text) - 1];
    if (flags === undefined)
      throw new Problem('hunspell.alias', { file, line, text, count: this.#aliases.length });
    return flags;
  }

  /** Morphological fields: spelled out, or the number of an AM line. */
  fields(text: string): string {
    return this.#fieldAliases[Number(text) - 1] ?? text;
  }

  withoutIgnored(text: string): string {
    return this.ignored.reduce((rest, letter) => rest.replaceAll(letter, ''), text);
  }

  #spelledFlags(text: string, file: string, line: number): Flags {
    if (!text || this.#notation === undefined || this.#notation === 'UTF-8') return text;
    // Published word lists have a stray flag here and there, which Hunspell passes over.
    if (file === this.#name && !FLAG_NOTATIONS[this.#notation]!.test(text)) {
      throw new Problem('hunspell.flags', { file, line, text, notation: this.#notation });
    }
    const names =
      this.#notation === 'num' ? text.split(',').map((name) => String(Number(name))) : text.match(/../g);
    return (names ?? []).map((name) => this.#unit(name)).join('');
  }

  #unit(name: string): string {
    if (!this.#units.has(name)) this.#units.set(name, String.fromCharCode(this.#units.size + 1));
    return this.#units.get(name)!;
  }

  #affixes(kind: 'PFX' | 'SFX'): Affix[] {
    const [file, lines] = [this.#name, this.#all(kind)];
    const affixes: Affix[] = [];
    for (let at = 0; at < lines.length;) {
      const { number: line, fields } = lines[at++]!;
      const [, name = '', crosses = '', count = ''] = fields;
      if (!/^[YN]$/.test(crosses) || !/^\d+$/.test(count))
        throw new Problem('hunspell.header', { file, line, kind });
      const flag = this.#spelledFlags(name, file, line)[0]!;
      for (let found = 0; found < Number(count); found++, at++) {
        if (lines[at]?.fields[1] !== name)
          throw new Problem('hunspell.fewRules', { file, line, name, count, found });
        affixes.push(this.#affix(lines[at]!, flag, crosses === 'Y'));
      }
    }
    return affixes;
  }

  #affix({ number: line, fields }: Line, flag: string, crosses: boolean): Affix {
    const [kind, , strip, added, condition = '.'] = fields;
    if (!strip || !added) throw new Problem('hunspell.rule', { file: this.#name, line, kind: kind! });
    const [append = '', continuation = ''] = added.split('/');
    if (!/^(\[[^\]]*\]|[^[\]])+$/.test(condition)) {
      throw new Problem('hunspell.condition', { file: this.#name, line, text: condition });
    }
    // Only brackets, a caret just inside them and the dot are special: a hyphen makes no range.
    const pattern = condition.replace(
      /(?<!\[)\^|[$()*+?\\{|}-]/g,
      (sign) => `\\u{${sign.charCodeAt(0).toString(16)}}`,
    );
    return {
      flag,
      crosses,
      strip: strip === '0' ? '' : strip,
      append: append === '0' ? '' : this.withoutIgnored(append),
      condition:
        condition === '.' ? undefined : new RegExp(kind === 'SFX' ? `${pattern}$` : `^${pattern}`, 'u'),
      continuation: this.flags(continuation, this.#name, line),
    };
  }

  #all(name: string): Line[] {
    return this.#lines.get(name) ?? [];
  }

  #value(name: string): string | undefined {
    return this.#all(name)[0]?.fields[1];
  }

  /** The first line of a table gives its length. */
  #table(name: string): Line[] {
    return this.#all(name).slice(1);
  }
}

/** Fields follow a tab, or a space if they have a name. A word may hold spaces, and a slash written `\/`. */
const STEM_LINE = /^(.(?:\\\/|[^/\t])*?)(?:\/(\S*))?(?:(?:\t| +(?=\S\S:|\d+$|#))(.*)|(?<=\/\S*) .*| *)$/;

function readStems(file: string, text: string, affixes: AffixFile): StemList {
  if (!/^[ \t]*\d+(\s|$)/.test(text)) throw new Problem('hunspell.noCount', { file, line: 1 });
  const damage = text.indexOf('\ufffd');
  if (damage >= 0) throw new Problem('hunspell.damaged', { file, line: lineAt(text, damage) });
  const isPlain = !/[ \t\\#]/.test(text) && affixes.ignored.length === 0 && !affixes.hasAliases;
  const stems = isPlain ? plainStems(file, text, affixes) : annotatedStems(file, text, affixes);
  if (stems.size === 0) throw new Problem('hunspell.noWords', { file, line: 2 });
  if (stems.size > StemList.MOST_STEMS)
    throw new Problem('hunspell.tooMany', { file, limit: StemList.MOST_STEMS });
  return stems;
}

/** Lines of `word/flags` alone need no more than their bounds until they are looked up. */
function plainStems(file: string, text: string, affixes: AffixFile): StemList {
  const [starts, ends] = [new Int32Array(text.length >> 1), new Int32Array(text.length >> 1)];
  const lineEnd = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  let count = 0;
  for (let start = lineEnd(0) + 1; start < text.length;) {
    const stop = lineEnd(start);
    let end = start + 1;
    while (end < stop && text[end] !== '/') end++;
    if (stop > start) [starts[count], ends[count++]] = [start, end];
    start = stop + 1;
  }
  return new StemList(text, starts.subarray(0, count), ends.subarray(0, count), (index, word) => ({
    text: word,
    flags: affixes.flags(text.slice(ends[index]! + 1, lineEnd(ends[index]!)), file, index + 2),
  }));
}

function annotatedStems(file: string, text: string, affixes: AffixFile): StemList {
  const stems = text.split('\n').flatMap((line, index): Stem[] => {
    if (index === 0 || !/^[^\s#]/.test(line)) return [];
    const [, word = line, flags = '', rest = ''] = STEM_LINE.exec(line) ?? [];
    const fields = affixes.fields(rest);
    return [
      {
        text: affixes.withoutIgnored(word.replaceAll('\\/', '/')),
        flags: affixes.flags(flags, file, index + 1),
        lemma: /(?:^|\s)st:(\S+)/.exec(fields)?.[1],
        category: /(?:^|\s)po:(\S+)/.exec(fields)?.[1],
      },
    ];
  });
  let length = 0;
  const ends = Int32Array.from(stems, (stem) => (length += stem.text.length));
  const starts = ends.map((end, index) => end - stems[index]!.text.length);
  return new StemList(stems.map((stem) => stem.text).join(''), starts, ends, (index) => stems[index]!);
}
