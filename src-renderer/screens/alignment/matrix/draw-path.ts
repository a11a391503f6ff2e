import type { Link } from '../../../../src-main/api/contract.ts';
import { colour } from '../../../state/theme.ts';
import type { Scene } from './draw-cells.ts';
import { boxOf, cellsPerSentence, middleOf, PICKABLE_CELL } from './viewport.ts';

function rectangle({ frame, form }: Scene, link: Link): [number, number, number, number] {
  const { source, target } = boxOf(link, form);
  return [
    frame.x(target.start),
    frame.y(source.start),
    (target.end - target.start) * frame.scale,
    (source.end - source.start) * frame.scale,
  ];
}

/** Close up, each link is a box: dashed when doubtful, heavy when a person has decided it. */
function drawBoxes(scene: Scene, first: number, last: number): void {
  const { context, path, form, frame } = scene;
  const colours: Record<string, string> = {
    c: colour('good'),
    d: colour('warning'),
    p: colour('text'),
    x: colour('line'),
    '.': colour('text'),
  };
  const joint = colour('muted');
  for (let index = first; index <= last; index++) {
    const state = path.states[index]!;
    context.strokeStyle = colours[state]!;
    context.lineWidth = { c: 3, p: 3, d: 2 }[state] ?? 1.25;
    context.setLineDash(state === 'd' ? [4, 3] : []);
    context.strokeRect(...rectangle(scene, path.link(index)));
    if (form === 'sentences' || index === last) continue;
    // In the `published` form the chosen cells do not touch.
    const [box, next] = [boxOf(path.link(index), form), boxOf(path.link(index + 1), form)];
    context.strokeStyle = joint;
    context.lineWidth = 1;
    context.beginPath();
    context.moveTo(frame.x(box.target.end), frame.y(box.source.end));
    context.lineTo(frame.x(next.target.start), frame.y(next.source.start));
    context.stroke();
  }
  context.setLineDash([]);
}

/** From afar the path is a line, with about a point for each pixel. */
function drawLine({ context, frame, path }: Scene, first: number, last: number): void {
  const stride = Math.max(1, Math.floor(1 / frame.scale));
  const through = (index: number): void =>
    context.lineTo(frame.x(path.starts.target[index]!), frame.y(path.starts.source[index]!));
  context.beginPath();
  for (let index = first; index <= last; index += stride) through(index);
  through(last + 1);
  context.strokeStyle = colour('text');
  context.lineWidth = 1;
  context.stroke();
}

export function drawPath(scene: Scene): void {
  const { frame, path, form } = scene;
  const first = Math.max(path.holding('source', frame.top - 2), path.holding('target', frame.left - 2));
  const last = Math.min(
    path.holding('source', frame.top + frame.rows + 2),
    path.holding('target', frame.left + frame.columns + 2),
  );
  if (first > last) return;
  if (frame.scale / cellsPerSentence(form) >= PICKABLE_CELL / 2) drawBoxes(scene, first, last);
  else drawLine(scene, first, last);
}

/** The selected link's row and column as bands across the view, and a ring where they cross. */
export function drawSelection(scene: Scene, link: Link): void {
  const { context, frame, form } = scene;
  const [x, y, width, height] = rectangle(scene, link);
  context.fillStyle = context.strokeStyle = colour('accent');
  context.globalAlpha = frame.scale < 2 ? 0.4 : 0.09;
  context.fillRect(0, y, frame.size.width, Math.max(height, 1));
  context.fillRect(x, 0, Math.max(width, 1), frame.size.height);
  context.globalAlpha = 1;
  const { row, column } = middleOf(boxOf(link, form));
  const [across, down] = [Math.max(width, 4) + 8, Math.max(height, 4) + 8];
  context.lineWidth = 2.5;
  context.beginPath();
  context.roundRect(frame.x(column) - across / 2, frame.y(row) - down / 2, across, down, 4);
  context.stroke();
}

export function drawPointed(scene: Scene, cell: Link): void {
  scene.context.strokeStyle = colour('accent');
  scene.context.lineWidth = 2;
  scene.context.strokeRect(...rectangle(scene, cell));
}
