/**
 * Turns a file's bytes into text, for every reader. The encoding is the first of these that applies: a byte-order
 * mark, the user's choice, UTF-16 or UTF-8 by the look of the bytes (unicode.ts), a Vietnamese code page, the one
 * that the file declares, the likeliest code page (code-page.ts). Binary and damaged files are refused. text-
 * stream.ts does the same for files too large to hold, and input.ts and output.ts read and write the disk.
 */
import { isAscii, isUtf8, transcode } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { errorCode, Problem } from '../../engines/problem.ts';
import { guessCodePage } from './code-page.ts';
import { asBuffer, tooLarge, type InputFile } from './input.ts';
import { MAX_BYTES } from './limits.ts';
import { foreignKind } from './signatures.ts';
import { BINARY, count, isDamagedUtf8, markedEncoding, unmarkedUtf16 } from './unicode.ts';
import { vietnameseCodePage } from './vietnamese-code-page.ts';

export interface DecodeHints {
  /** The language expected in the file. It settles a close call between code pages. */
  readonly language?: string;
  /** The encoding, where the user names it. Only a byte-order mark overrules it. */
  readonly encoding?: string;
}

/** A file may hold a stray control character in this many others and still count as text. */
const CHARACTERS_PER_CONTROL = 100;

const PIECE_BYTES = 1 << 18;

const LINGVO_CODE_PAGES = new Map([
  ['latin', 'windows-1252'],
  ['cyrillic', 'windows-1251'],
  ['easterneuropean', 'windows-1250'],
]);

const DECLARATION = /(?:^<\?xml[^>]*encoding|<meta[^<>]*charset)\s*=\s*["']?([\w-]+)/i;
const PO_DECLARATION = /^"Content-Type: text\/plain; *charset=([\w-]+)/m;

const LINE_END = /\r\r?\n|[\r\u0085\u2028\u2029]/g;
const INVISIBLE = /[[\p{Cc}--\s]\ufeff\u00ad]/gv;
const TERMINAL_COLOUR = /[\p{Cc}--\s]\[[\d;]{0,20}m/gv;

/** The text of a file, in NFC, with `\n` line ends and without byte-order marks or soft hyphens. */
export function decodeText(file: InputFile, hints: DecodeHints = {}): string {
  const bytes = unpack(file);
  const kind = foreignKind(bytes);
  if (kind) throw new Problem('file.notText', { file: file.name, kind });

  const encoding = encodingOf({ name: file.name, bytes }, hints);
  if (file.decoded?.encoding === encoding) return file.decoded.text;
  if (!iconv.encodingExists(encoding))
    throw new Problem('file.unknownEncoding', { file: file.name, encoding });

  const pieces: string[] = [];
  let [length, controls] = [0, 0];
  let damagedLine = 0;
  for (const piece of inPieces(bytes, encoding)) {
    const text = withoutColours(decodeAs(piece, encoding)).replace(LINE_END, '\n');
    length += text.length;
    controls += text.includes('\0') ? Infinity : count(text, BINARY);
    const damage = findDamage(piece, text, encoding);
    if (damage >= 0) damagedLine = count(text.slice(0, damage), /\n/g) + 1;
    else pieces.push(text.replace(INVISIBLE, '').normalize('NFC'));
  }
  if (controls > 1 + length / CHARACTERS_PER_CONTROL)
    throw new Problem('file.notText', { file: file.name, kind: 'other' });
  if (damagedLine > 0)
    throw new Problem('file.damagedText', {
      file: file.name,
      line: damagedLine,
      encoding: encoding.toUpperCase(),
    });
  if (!pieces.some((text) => /[^\s\p{Cf}]/u.test(text))) throw new Problem('file.empty', { file: file.name });
  return pieces.join('');
}

/** Each step of decoding copies its text, so undamaged UTF-8 is taken some lines at a time. Anything else is one piece. */
function* inPieces(bytes: Buffer, encoding: string): Generator<Buffer> {
  if (!/^utf-?8$/i.test(encoding) || !isUtf8(bytes)) return yield bytes;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf('\n', start + PIECE_BYTES) + 1 || bytes.length;
    yield bytes.subarray(start, end);
  }
}

/** The file unpacked and with its text attached, so that `decodeText` does not decode it again in that encoding. */
export function decodeOnce(file: InputFile, hints: DecodeHints): Required<InputFile> {
  const unpacked = { name: file.name, bytes: unpack(file) };
  const encoding = encodingOf(unpacked, hints);
  return { ...unpacked, decoded: { encoding, text: decodeText(unpacked, { encoding }) } };
}

/** The encoding in which `decodeText` reads a file, in lower case. */
export function encodingOf(file: InputFile, hints: DecodeHints = {}): string {
  const bytes = unpack(file);
  return (markedEncoding(bytes) ?? hints.encoding ?? detectEncoding(bytes, hints.language)).toLowerCase();
}

/** Transcoding valid UTF-8 is several times quicker than decoding it, for text that is not Latin. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const isUnicode = /^utf-?8$/i.test(encoding) && !isAscii(bytes) && isUtf8(bytes);
  if (!isUnicode) return iconv.decode(bytes, encoding);
  return transcode(bytes, 'utf8', 'utf16le')
    .toString('utf16le')
    .replace(/^\ufeff/, '');
}

/** A piece of a binary file's text, normalised as `decodeText` does. */
export function cleanText(text: string): string {
  return text.replace(LINE_END, '\n').replace(INVISIBLE, '').normalize('NFC');
}

/** Text that was saved from a terminal, without the codes that coloured it. */
export function withoutColours(text: string): string {
  return text.includes('[') ? text.replace(TERMINAL_COLOUR, '') : text;
}

/** The bytes of a file that may be packed by gzip or dictzip. */
export function unpack({ name, bytes }: InputFile): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return asBuffer(bytes);
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw errorCode(error) === 'ERR_BUFFER_TOO_LARGE'
      ? tooLarge(name)
      : new Problem('file.damagedGzip', { file: name });
  }
}

function detectEncoding(bytes: Buffer, language: string | undefined): string {
  const utf16 = unmarkedUtf16(bytes);
  if (utf16) return utf16;
  // Editors leave an XML declaration as it is when they save in another encoding, so the bytes come first.
  if (isUtf8(bytes) || isDamagedUtf8(bytes.toString('utf8'))) return 'utf-8';
  // Pages in the old Vietnamese encodings declare a Western one, and leave the rest to their font.
  return vietnameseCodePage(bytes, language) ?? declaredCodePage(bytes) ?? guessCodePage(bytes, language);
}

function declaredCodePage(bytes: Buffer): string | undefined {
  const lingvo = /^#SOURCE_CODE_PAGE\s+"?(\w+)/m.exec(bytes.toString('latin1', 0, 1000))?.[1];
  if (lingvo) return LINGVO_CODE_PAGES.get(lingvo.toLowerCase());
  const start = bytes.toString('latin1', 0, 4096).trimStart();
  const name = start.startsWith('<') ? DECLARATION.exec(start)?.[1] : PO_DECLARATION.exec(start)?.[1];
  if (!name || /^(utf|ucs|unicode|(us-)?ascii)/i.test(name) || !iconv.encodingExists(name)) return undefined;
  // Files that say Latin-1 have the quotation marks and dashes of Windows in them.
  return /^(iso-?8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
}

/** Where the first byte that the encoding cannot read lies in the text, or -1. */
export function findDamage(bytes: Buffer, text: string, encoding: string): number {
  if (/^utf-?16/i.test(encoding)) return bytes.length % 2 ? text.length : text.search(/\p{Cs}/u);
  // A replacement character that is itself validly encoded is part of the text.
  return /^utf-?8$/i.test(encoding) && isUtf8(bytes) ? -1 : text.indexOf('\ufffd');
}
