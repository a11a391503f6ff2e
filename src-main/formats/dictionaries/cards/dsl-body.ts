import { cleanText } from '../../bytes/decode.ts';
import { romanValue } from './numbering.ts';
import { LineCollector, type Line, type Role } from './runs.ts';

export const TAG = String.raw`\[(?<close>\/?)(?<tag>m\d?|[biucpst*']|trn1?|trs|!trs|com|ex|lang|ref|url|sub|sup|video|br)(?<attributes> [^[\]]*)?\]`;

/** DSL has no tags for these, so they are said by pairs of comments, which readers do not see. */
const HINT = String.raw`\{\{(?<closeHint>\/?)(?<hint>part-of-speech|feature|quoted-from|other-headword)\}\}`;

const TOKEN = new RegExp(
  String.raw`\\(?<escaped>.)|(?<doubled>\[\[|\]\])|${TAG}|${HINT}|(?<link><<|>>)|(?<tilde>\^?~)|[^\\[\]<>^~{]+|.`,
  'gsu',
);
export const IS_HINT = new RegExp(`^${HINT}$`);

/** The zones that say what their text is. Where several are open, the first listed wins. */
const ZONES: readonly (readonly [tag: string, role: Role])[] = [
  ['part-of-speech', 'term'],
  ['feature', 'feature'],
  ['quoted-from', 'quotedFrom'],
  ['other-headword', 'variant'],
  ['ex', 'example'],
  ['t', 'pronunciation'],
  ['p', 'label'],
  ['com', 'note'],
  ['!trs', 'definition'],
  ['url', 'reference'],
  ['trn', 'translation'],
];

/** Lingvo's phonetic font puts its signs where Windows-1251 has these. */
const PHONETIC_FONT = /[ЂЃ‚ѓ„†‡€‰Љ‹ЊЌЋЏђ™љ›њќћџЎўЈ¤Ґ¦§©Є¬®Ї°±]/;

/** A letter between stress tags, which in a headword stand in braces. */
export const STRESSED = String.raw`\{?\['\]\}?(?<vowel>\p{L}\p{M}*)\{?\[\/'\]\}?`;
const STRESS = new RegExp(String.raw`\\.|${STRESSED}`, 'gsu');
const NUMERAL = /^\s*(?:\[m\d?\])?\[b\]([IVX]{1,8})\[\/b\](?:\[\/m\])?\s*$/;

/** A line of the file as it is parsed: in NFC, with stress as the combining accent, and with no comments but hints. */
export function plainSource(line: string): string {
  const end = line.lastIndexOf('}}') + 2;
  const kept = (found: string): string => (found.startsWith('\\') || IS_HINT.test(found) ? found : '');
  const text = end < 2 ? line : line.slice(0, end).replace(/\\.|\{\{.*?\}\}/gs, kept) + line.slice(end);
  const stressed = text.includes("[']")
    ? text.replace(STRESS, (found, vowel?: string) => (vowel ? withStress(vowel) : found))
    : text;
  return cleanText(stressed).replaceAll('\n', ' ');
}

export function withStress(vowel: string): string {
  return vowel.normalize('NFD').includes('\u0301') ? vowel : `${vowel}\u0301`;
}

/** Reads a card's body a line at a time. Tags go unclosed and cross, so each is only a switch. */
export class DslBody {
  readonly #open = new Set<string>();
  readonly #headword: string;
  readonly #hasSeveralLines: boolean;
  #lines = new LineCollector();
  #transcription = '';
  #link = '';

  constructor(headword: string, hasSeveralLines: boolean) {
    this.#headword = headword;
    this.#hasSeveralLines = hasSeveralLines;
  }

  /** One line of the file may hold several paragraphs. */
  read(line: string): Line[] {
    const numeral = this.#hasSeveralLines ? NUMERAL.exec(line) : null;
    if (numeral) return [[{ role: 'homograph', text: String(romanValue(numeral[1]!)) }]];
    const open = this.#open;
    const lines = (this.#lines = new LineCollector());
    for (const { 0: token, groups } of line.matchAll(TOKEN)) {
      const { escaped, doubled, close, tag, attributes, hint, closeHint, link, tilde } = groups!;
      if (link || tag === 'ref') {
        open[link === '>>' || close ? 'delete' : 'add']('ref');
        this.#link = /target="([^"]*)"/.exec(attributes ?? '')?.[1] ?? '';
      } else if (hint) open[closeHint ? 'delete' : 'add'](hint);
      else if (tilde) this.#add(tilde === '~' ? this.#headword : withOtherCase(this.#headword), true);
      else if (!tag) this.#add(escaped ?? doubled?.[0] ?? token, escaped !== undefined);
      else {
        if (tag === 't') this.#endTranscription();
        if (tag === 'br' || tag.startsWith('m')) lines.break();
        if (!close && (tag === 's' || tag === 'video')) lines.add('media', '');
        open[close ? 'delete' : 'add'](/^tr[ns]/.test(tag) ? 'trn' : tag);
      }
    }
    this.#endTranscription();
    // Only the zone of translations is meant to run over several lines.
    for (const tag of open) if (tag !== 'trn') open.delete(tag);
    return lines.finish();
  }

  #endTranscription(): void {
    const text = this.#transcription;
    if (PHONETIC_FONT.test(text)) this.#lines.add('fontTranscription', '');
    else if (text) this.#lines.add('pronunciation', text.replace(/^\[(.*)\]$/, '$1'));
    this.#transcription = '';
  }

  #add(text: string, isEscaped: boolean): void {
    const [open, lines] = [this.#open, this.#lines];
    if (open.has('s') || open.has('video')) return;
    const role = ZONES.find(([tag]) => open.has(tag))?.[1] ?? 'text';
    if (role === 'pronunciation') this.#transcription += text;
    else if (role === 'example') lines.add(open.has('lang') ? 'source' : role, text);
    else if (open.has('ref')) lines.add(role, text, this.#link);
    else if (role === 'translation' && isEscaped) lines.add('literal', text);
    else if (open.has('i')) lines.addItalic(role, text);
    else lines.add(role, text);
  }
}

export function withOtherCase(word: string): string {
  return word.replace(/^./u, (first) =>
    first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase(),
  );
}
