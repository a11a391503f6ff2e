import { collapseSpaces } from '../bytes/spaces.ts';
import type { LeftOut } from './left-out.ts';
import { isFinished, Prose, spaceBetween } from './prose.ts';
import { decodeEntities } from './xml-prose.ts';

interface Cue {
  /** In seconds. */
  readonly start: number;
  readonly end: number;
  readonly lines: string[];
}

const TIME = /((?:\d{1,3}:)?\d\d?:\d\d?)(?:[,.:](\d{1,3}))?/.source;
const TIMING = new RegExp(`^${TIME} *--?> *${TIME}`);
const MARKUP = /<rt>[^<]*|<\/?(?:[a-z]|\d+:\d)[^<>]*>|\{\\[^{}]*\}|\{\/?[biu]\}|[♪♫]/gi;
const BRACKETED = /\[[^[\]]*\]|[(（][^()（）]*[)）]|(?<!\S)\*[^*\s][^*]*\*(?!\S)/g;
/** A name in capitals, which does not end in a clock's hours. */
const NAME =
  /(?<=^(?:[-–—]+|>>+)? *|[.!?…] +(?:[-–—] ?)?)\p{Lu}[\p{Lu}.'’ -]{1,24}(?: ?#?\d)? *[:：](?!\d) */gmu;
/** A name with small letters is known by opening several lines. */
const USUAL_NAME = /(?<=^(?:[-–—]+|>>+)? *)\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?:(?= \p{Lu}|$) */gmu;
const LEAST_TURNS = 2;
/** A second speaker's dash on the line of the first. */
const NEXT_SPEAKER = /(?<=[.!?…]["»”]?) +(?=[-–—] ?[\p{Lu}\p{Lo}¿¡])/gu;
const SPEAKER = /^([-–—]+|>>+) ?(?=\D)/;
const LEADING_DOTS = /^(\.{2,3}|…) ?/;
const TRAILING_DOTS = / ?(\.{3}|…)$/;

/** Seconds of silence that end a paragraph after a finished sentence, and after an unfinished one. */
const PAUSE = { finished: 2, unfinished: 5 };

/** The speech in an SRT, WebVTT or SubStation Alpha file. Cues are joined, so that a sentence that runs over several is whole. */
export function readSubtitles(text: string): Prose {
  const prose = new Prose();
  const written = /^\s*\[(Script Info|Events)\]/i.test(text)
    ? readEvents(text, prose.leftOut)
    : readCues(text);
  const cues = speechOf(written, prose.leftOut);
  // Captions made by speech recognition have no sentences to follow.
  const isPunctuated =
    cues.length < 10 || cues.filter(({ lines }) => lines.some(isFinished)).length * 10 > cues.length;
  const paragraphs: string[][] = [];
  for (const [index, cue] of cues.entries()) {
    const pause = cue.start - (cues[index - 1]?.end ?? 0);
    for (const [at, dashed] of cue.lines.entries()) {
      const line = dashed.replace(SPEAKER, '');
      const open = paragraphs.at(-1);
      const last = open?.at(-1) ?? '';
      const resumed = line.replace(LEADING_DOTS, '');
      const isResumed = /^\p{Ll}/u.test(resumed) || (resumed !== line && TRAILING_DOTS.test(last));
      const isAfterPause = at === 0 && pause > (isFinished(last) ? PAUSE.finished : PAUSE.unfinished);
      const isNew = isPunctuated ? !isResumed && (line !== dashed || isAfterPause) : at === 0;
      if (!line) continue;
      if (!open || isNew) paragraphs.push([line]);
      else if (isResumed && at === 0) open.splice(-1, 1, last.replace(TRAILING_DOTS, ''), ' ', resumed);
      else open.push(spaceBetween(last, line), line);
    }
  }
  for (const parts of paragraphs) prose.addParagraph(parts.join(''));
  return prose;
}

/** The cues without sounds and speakers' names. A dash opens each line at which the speaker changes. */
function speechOf(cues: readonly Cue[], leftOut: LeftOut): Cue[] {
  const texts = cues.map(({ lines }) =>
    lines.join('\n').replace(BRACKETED, (found, at: number, text: string) => {
      // Round brackets inside a sentence hold words that are spoken.
      const isSpoken =
        /^[(（*]/.test(found) && /\p{Ll}/u.test(found) && /[\p{Ll},]\s*$/u.test(text.slice(0, at));
      if (!isSpoken) leftOut.add('sounds');
      return isSpoken ? found : '';
    }),
  );
  const turns = Map.groupBy(
    texts.flatMap((text) => text.match(USUAL_NAME) ?? []),
    (name) => name.trim(),
  );
  const asDash = (): string => {
    leftOut.add('speakers');
    return '\n- ';
  };
  return cues.flatMap((cue, index) => {
    const lines = texts[index]!.replace(NAME, asDash)
      .replace(USUAL_NAME, (name) => ((turns.get(name.trim())?.length ?? 0) >= LEAST_TURNS ? asDash() : name))
      .replace(NEXT_SPEAKER, '\n')
      .replace(/^([-–—] *)?: */gm, '- ')
      .replace(/^([-–—>]+) *\n(?:[-–—] )?/gm, '$1 ')
      .split('\n')
      .map((line) => collapseSpaces(line).replace(/ (?=[,.](?!\.))/g, ''))
      .filter((line) => /[^\s>–—-]/.test(line));
    return lines.length > 0 ? { ...cue, lines } : [];
  });
}

/** The dialogue of a SubStation Alpha file, in order of time. Its `Format` line names the fields, of which the text is last. */
function readEvents(text: string, leftOut: LeftOut): Cue[] {
  let fields = 'layer start end style name marginl marginr marginv effect text'.split(' ');
  const cues = new Map<string, Cue>();
  let speaker = '';
  for (const [, kind, rest = ''] of text.matchAll(/^(Format|Dialogue|Comment): *(.*)/gm)) {
    const values = rest.split(',');
    const value = (name: string): string => values[fields.indexOf(name)]?.trim() ?? '';
    if (kind === 'Comment') leftOut.add('comments');
    if (kind === 'Format' && /\btext\s*$/i.test(rest))
      fields = values.map((name) => name.trim().toLowerCase());
    if (kind !== 'Dialogue') continue;
    const lines = values
      .slice(fields.length - 1)
      .join(',')
      .replace(/\{[^{}]*\\p[1-9][^{}]*\}[^{]*/g, () => (leftOut.add('pictures'), ''))
      .replace(/\{[^{}]*\}/g, '')
      .split(/\\n/i)
      .map(plain)
      .filter(Boolean);
    // Effects draw one line several times, in layers.
    const key = `${value('start')} ${lines.join()}`;
    if (lines.length === 0 || cues.has(key)) continue;
    if (value('name') !== speaker && !SPEAKER.test(lines[0]!)) lines[0] = `- ${lines[0]}`;
    speaker = value('name');
    cues.set(key, { start: seconds(value('start')), end: seconds(value('end')), lines });
  }
  return [...cues.values()].sort((a, b) => a.start - b.start);
}

function readCues(text: string): Cue[] {
  const lines = text.split('\n');
  const isVtt = text.trimStart().startsWith('WEBVTT');
  // Captions that are timed word by word roll upwards, and show each line again in the next cues.
  const isRolling = isVtt && /\d><c>/.test(text);
  const cues: Cue[] = [];
  let [isInCue, previous] = [false, ''];
  for (const [index, line] of lines.entries()) {
    const timing = TIMING.exec(line.trim());
    if (timing) {
      cues.push({ start: seconds(timing[1]!, timing[2]), end: seconds(timing[3]!, timing[4]), lines: [] });
      isInCue = true;
    } else if (isVtt && !line) isInCue = false;
    else if (isInCue && !isCueNumber(lines, index)) {
      const speech = plain(line);
      if (!speech || (isRolling && speech === previous)) continue;
      cues.at(-1)!.lines.push(speech);
      previous = speech;
    }
  }
  return cues.filter((cue) => cue.lines.length > 0);
}

function isCueNumber(lines: readonly string[], index: number): boolean {
  if (!/^\d+$/.test(lines[index]!.trim())) return false;
  // A file that has passed between systems may have an empty line after every line.
  const next = lines[index + 1] || (lines[index - 1] ? '' : lines[index + 2]);
  return TIMING.test(next?.trim() ?? '');
}

function seconds(clock: string, fraction = '0'): number {
  return clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) + Number(`0.${fraction}`);
}

function plain(line: string): string {
  const bare = line.replace(MARKUP, '').replace(/\\[Nh]/g, ' ');
  return collapseSpaces(bare.includes('&') ? decodeEntities(bare) : bare);
}
