/**
 * Hunspell dictionaries: a `.dic` file of stems with flags, and an `.aff` file that says what the flags allow
 * (affixes.ts). They give morphology its word forms; spelling-rules.ts reads what a speller needs besides. Directives
 * that are not supported are listed for the user.
 */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { HunspellDictionary, StemList, type Stem } from '../../engines/morphology/index.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeAs } from '../bytes/decode.ts';
import { readInput, type InputFile } from '../bytes/input.ts';
import { AffixFile, STRAY_BYTE } from './affixes.ts';

export interface HunspellFiles {
  readonly aff: InputFile;
  readonly dic: InputFile;
}

export interface Hunspell {
  readonly dictionary: HunspellDictionary;
  readonly affixFile: AffixFile;
  /** The directives that change which words exist, and that the dictionary alone does not follow. */
  readonly unsupported: string[];
}

/** Directives that are followed, or that only describe the file or tune a spelling checker's suggestions. */
const HARMLESS = new Set(
  `SET FLAG AF AM PFX SFX NEEDAFFIX PSEUDOROOT FORBIDDENWORD ONLYINCOMPOUND CIRCUMFIX FULLSTRIP ICONV IGNORE
  NAME HOME VERSION LANG TRY KEY REP MAP PHONE NOSUGGEST NONGRAMSUGGEST NOSPLITSUGS SUGSWITHDOTS MAXNGRAMSUGS
  MAXCPDSUGS MAXDIFF ONLYMAXDIFF WORDCHARS WARN SUBSTANDARD`.split(/\s+/),
);

/** Hunspell's names for encodings that iconv knows by others. */
const ENCODINGS: Readonly<Record<string, string>> = { 'microsoft-cp1251': 'cp1251', 'tis620-2533': 'tis620' };

export function readHunspell({ aff, dic }: HunspellFiles): Hunspell {
  const encoding = declaredEncoding(aff);
  const file = new AffixFile(aff.name, decode(aff, encoding), isUnicode(encoding));
  const rules = file.rules();
  return {
    dictionary: new HunspellDictionary(rules, readStems(dic.name, decode(dic, encoding), file)),
    affixFile: file,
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

const isUnicode = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

const UTF8_RUN =
  /(?:[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000}|([\x80-\xff])/g;

/** UTF-8 in which flags are single bytes. Each byte that is no character becomes a lone surrogate, which keeps its value. */
function decodeWithBytes(bytes: Uint8Array): string {
  return iconv
    .decode(bytes, 'latin1')
    .replace(UTF8_RUN, (run, byte?: string) =>
      byte ? String.fromCharCode(STRAY_BYTE + byte.charCodeAt(0)) : Buffer.from(run, 'latin1').toString(),
    )
    .replace(/^\ufeff/, '');
}

function decode({ name, bytes }: InputFile, encoding: string): string {
  const hasBytes = isUnicode(encoding) && !isUtf8(bytes);
  const text = (hasBytes ? decodeWithBytes(bytes) : decodeAs(bytes, encoding)).replace(/\r\n?/g, '\n');
  if (text.includes('\0'))
    throw new Problem('hunspell.notText', { file: name, line: lineAt(text, text.indexOf('\0')) });
  return text;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Fields follow a tab, or a space if they have a name. A word may hold spaces, and a slash written `\/`. */
const STEM_LINE = /^(.(?:\\\/|[^/\t])*?)(?:\/(\S*))?(?:(?:\t| +(?=\S\S:|\d+$|#))(.*)|(?<=\/\S*) .*| *)$/;

function readStems(file: string, text: string, affixes: AffixFile): StemList {
  if (!/^[ \t]*\d+(\s|$)/.test(text)) throw new Problem('hunspell.noCount', { file, line: 1 });
  const damage = text.isWellFormed() ? text.indexOf('\ufffd') : text.search(/\ufffd|^[^/\n]*\p{Cs}/mu);
  if (damage >= 0) throw new Problem('hunspell.damaged', { file, line: lineAt(text, damage) });
  const isPlain = !/[ \t\\#]/.test(text) && affixes.ignored.length === 0 && !affixes.hasAliases;
  const stems = isPlain ? plainStems(file, text, affixes) : annotatedStems(file, text, affixes);
  if (stems.size === 0) throw new Problem('hunspell.noWords', { file, line: 2 });
  if (stems.size > StemList.MOST_STEMS)
    throw new Problem('hunspell.tooMany', { file, limit: StemList.MOST_STEMS });
  return stems;
}

const SLASH = 0x2f;

/** Lines of `word/flags` alone need no more than their bounds until they are looked up. */
function plainStems(file: string, text: string, affixes: AffixFile): StemList {
  const [starts, ends] = [new Int32Array(text.length >> 1), new Int32Array(text.length >> 1)];
  const lineEnd = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  let count = 0;
  for (let start = lineEnd(0) + 1; start < text.length;) {
    const stop = lineEnd(start);
    let end = start + 1;
    while (end < stop && text.charCodeAt(end) !== SLASH) end++;
    if (stop > start) {
      starts[count] = start;
      ends[count++] = end;
    }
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

/** Both files of a dictionary, from the path of either. */
export async function readHunspellFiles(path: string): Promise<HunspellFiles> {
  const base = path.replace(/\.(dic|aff)$/i, '');
  const [dic, aff] = /\.(DIC|AFF)$/.test(path) ? ['DIC', 'AFF'] : ['dic', 'aff'];
  return { dic: await readInput(`${base}.${dic}`), aff: await readInput(`${base}.${aff}`) };
}
