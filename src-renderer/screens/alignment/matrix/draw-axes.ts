import { colour } from '../../../state/theme.ts';
import type { Scene } from './draw-cells.ts';
import { cellsPerSentence, GUTTER } from './viewport.ts';

const LINE_HEIGHT = 20;
const DIGIT_WIDTH = 7;

/** The smallest of 1, 2, 5, 10, 20… that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return [1, 2, 5, 10].find((times) => times * power >= least)! * power;
}

/** Sentence numbers and their places along one axis. A `+` marks a sentence taken together with the next. */
function labels(
  { frame, form }: Scene,
  from: number,
  shown: number,
  all: number,
  room: number,
): [string, number][] {
  const cell = 1 / cellsPerSentence(form);
  const step = roundStep(room / frame.scale);
  const found: [string, number][] = [];
  for (
    let number = Math.max(1, Math.floor(from / step)) * step;
    number <= Math.min(all, from + shown + 1);
    number += step
  ) {
    found.push([String(number), number - 1 + cell / 2]);
    if (form === 'published' && step === 1 && number < all) found.push(['+', number - cell / 2]);
  }
  return found.filter(([, at]) => at >= from);
}

export function drawAxes(scene: Scene): void {
  const { context, frame, path } = scene;
  const { width, height } = frame.size;
  context.fillStyle = colour('chrome');
  context.fillRect(0, 0, width, GUTTER.top);
  context.fillRect(0, 0, GUTTER.left, height);
  context.fillStyle = colour('muted');
  context.textBaseline = 'middle';

  context.textAlign = 'right';
  for (const [text, at] of labels(scene, frame.top, frame.rows, path.sentences('source'), LINE_HEIGHT)) {
    context.fillText(text, GUTTER.left - 4, frame.y(at) + 1);
  }
  context.textAlign = 'center';
  const room = DIGIT_WIDTH * (String(Math.ceil(frame.left + frame.columns)).length + 1);
  for (const [text, at] of labels(scene, frame.left, frame.columns, path.sentences('target'), room)) {
    context.fillText(text, frame.x(at), GUTTER.top / 2 + 1);
  }
}
