import { Parser } from 'htmlparser2';
import { collapseSpaces } from '../bytes/spaces.ts';
import { isFinished, Prose, spaceBetween } from './prose.ts';

interface Cue {
  /** In seconds. */
  readonly start: number;
  readonly end: number;
  readonly lines: string[];
}

const TIME = /((?:\d{1,3}:)?\d\d?:\d\d?)(?:[,.:](\d{1,3}))?/.source;
const TIMING = new RegExp(`^${TIME} *--?> *${TIME}`);
const MARKUP = /<rt>[^<]*|<\/?(?:[a-z]|\d+:\d)[^<>]*>|\{\\[^{}]*\}|\{\/?[biu]\}|[♪♫]/gi;
const SOUND = /^[-–—]? ?(\[[^\]]*\]|\([\p{Lu}\s,]+\))$/u;
const SPEAKER = /^([-–—]+|>>+) ?(?=\D)/;
const LEADING_DOTS = /^(\.{2,3}|…) ?/;
const TRAILING_DOTS = / ?(\.{3}|…)$/;

/** Seconds of silence that end a paragraph after a finished sentence, and after an unfinished one. */
const PAUSE = { finished: 2, unfinished: 5 };

/** The speech in an SRT or WebVTT file. Cues are joined, so that a sentence that runs over several is whole. */
export function readSubtitles(text: string): Prose {
  const cues = readCues(text);
  // Captions made by speech recognition have no sentences to follow.
  const isPunctuated =
    cues.length < 10 || cues.filter(({ lines }) => lines.some(isFinished)).length * 10 > cues.length;
  const paragraphs: string[][] = [];
  for (const [index, cue] of cues.entries()) {
    const pause = cue.start - (cues[index - 1]?.end ?? 0);
    for (const [at, written] of cue.lines.entries()) {
      const line = written.replace(SPEAKER, '');
      const open = paragraphs.at(-1);
      const last = open?.at(-1) ?? '';
      const resumed = line.replace(LEADING_DOTS, '');
      const isResumed = /^\p{Ll}/u.test(resumed) || (resumed !== line && TRAILING_DOTS.test(last));
      const isAfterPause = at === 0 && pause > (isFinished(last) ? PAUSE.finished : PAUSE.unfinished);
      const isNew = isPunctuated ? !isResumed && (line !== written || isAfterPause) : at === 0;
      if (!line) continue;
      if (!open || isNew) paragraphs.push([line]);
      else if (isResumed && at === 0) open.splice(-1, 1, last.replace(TRAILING_DOTS, ''), ' ', resumed);
      else open.push(spaceBetween(last, line), line);
    }
  }
  const prose = new Prose();
  for (const parts of paragraphs) prose.addParagraph(parts.join(''));
  return prose;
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
      if (!speech || SOUND.test(speech) || (isRolling && speech === previous)) continue;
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
  if (!bare.includes('&')) return collapseSpaces(bare);
  let text = '';
  new Parser({ ontext: (part) => void (text += part) }).end(bare.replaceAll('<', '&lt;'));
  return collapseSpaces(text);
}
