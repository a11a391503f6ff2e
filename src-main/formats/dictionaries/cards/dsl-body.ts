import { LineCollector, type Line, type Role } from './runs.ts';

const TOKEN =
  /\\(?<escaped>.)|(?<doubled>\[\[|\]\])|\[(?<close>\/?)(?<tag>m\d?|[biucpst*']|trn1?|trs|!trs|com|ex|lang|ref|url|sub|sup|video|br)(?: [^[\]]*)?\]|(?<link><<|>>)|(?<tilde>\^?~)|[^\\[\]<>^~]+|./gsu;

/** The zones that say what their text is. Where several are open, the first listed wins. */
const ZONES: readonly (readonly [tag: string, role: Role])[] = [
  ['ex', 'example'],
  ['t', 'pronunciation'],
  ['p', 'label'],
  ['com', 'note'],
  ['!trs', 'definition'],
  ['ref', 'reference'],
  ['url', 'reference'],
  ['trn', 'translation'],
];

/** Lingvo's phonetic font puts its signs where Windows-1251 has these. */
const PHONETIC_FONT = /[ЂЃ‚ѓ„†‡€‰Љ‹ЊЌЋЏђ™љ›њќћџЎўЈ¤Ґ¦§©Є¬®Ї°±]/;

/** The lines of a card's body. Tags go unclosed and cross, so each is only a switch. */
export function dslLines(body: readonly string[], headword: string): Line[] {
  const lines = new LineCollector();
  const open = new Set<string>();
  let transcription = '';
  const endTranscription = (): void => {
    if (PHONETIC_FONT.test(transcription)) lines.add('fontTranscription', '');
    else if (transcription) lines.add('pronunciation', transcription.replace(/^\[(.*)\]$/, '$1'));
    transcription = '';
  };
  const add = (text: string, isEscaped: boolean): void => {
    if (open.has('s') || open.has('video')) return;
    const role = ZONES.find(([tag]) => open.has(tag))?.[1] ?? 'text';
    if (role === 'pronunciation') transcription += text;
    else if (role === 'example') lines.add(open.has('lang') ? 'source' : role, text);
    else if (role === 'translation' && isEscaped) lines.add('literal', text);
    else if (open.has('i')) lines.addItalic(role, text);
    else lines.add(role, text);
  };

  for (const line of body) {
    for (const { 0: token, groups } of line.matchAll(TOKEN)) {
      const { escaped, doubled, close, tag, link, tilde } = groups!;
      if (link) open[link === '<<' ? 'add' : 'delete']('ref');
      else if (tilde) add(tilde === '~' ? headword : withOtherCase(headword), true);
      else if (!tag) add(escaped ?? doubled?.[0] ?? token, escaped !== undefined);
      else {
        if (tag === 't') endTranscription();
        if (tag === 'br' || tag.startsWith('m')) lines.break();
        if (!close && (tag === 's' || tag === 'video')) lines.add('media', '');
        open[close ? 'delete' : 'add'](/^tr[ns]/.test(tag) ? 'trn' : tag);
      }
    }
    endTranscription();
    lines.break();
    // Only the zone of translations is meant to run over several lines.
    for (const tag of open) if (tag !== 'trn') open.delete(tag);
  }
  return lines.finish();
}

function withOtherCase(word: string): string {
  return word.replace(/^./u, (first) =>
    first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase(),
  );
}
