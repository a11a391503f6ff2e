import { t } from '../../../../src-messages/index.ts';
import { colour } from '../../../state/theme.ts';
import type { Path } from '../path.ts';
import { strength, TILE, type TilePlace, type Tiles } from './tiles.ts';
import { cellsPerSentence, type Form, type Frame } from './viewport.ts';

/** Cells are joined into blocks until a block is this many pixels wide. */
const LEAST_BLOCK = 3;
/** Cells this wide have room for their coefficient. */
const LABELLED_CELL = 26;
/** How many coarser levels are looked through for a placeholder while a tile loads. */
const STAND_IN_LEVELS = 4;

export interface Scene {
  readonly context: CanvasRenderingContext2D;
  readonly frame: Frame;
  readonly path: Path;
  readonly form: Form;
}

function visibleTiles({ frame, path, form }: Scene): TilePlace[] {
  const per = cellsPerSentence(form);
  const step = 2 ** Math.max(0, Math.ceil(Math.log2((LEAST_BLOCK * per) / frame.scale)));
  const side = TILE * step;
  const starts = (from: number, shown: number, all: number): number[] => {
    const first = Math.floor((Math.max(0, from) * per) / side);
    const last = Math.ceil((Math.min(from + shown, all) * per) / side);
    return Array.from({ length: last - first }, (_, index) => (first + index) * side);
  };
  const columns = starts(frame.left, frame.columns, path.sentences('target'));
  return starts(frame.top, frame.rows, path.sentences('source')).flatMap((row) =>
    columns.map((column) => ({ form, step, row, column })),
  );
}

function drawTile({ context, frame, form }: Scene, tiles: Tiles, place: TilePlace): void {
  const per = cellsPerSentence(form);
  for (let level = 0; level <= STAND_IN_LEVELS; level++) {
    const step = place.step * 2 ** level;
    const [down, across] = [place.row % (TILE * step), place.column % (TILE * step)];
    const tile = tiles.get({ form, step, row: place.row - down, column: place.column - across });
    if (!tile) continue;
    // Whole pixels leave no seams between tiles.
    const [x, right] = [0, TILE * place.step].map((cells) =>
      Math.round(frame.x((place.column + cells) / per)),
    );
    const [y, bottom] = [0, TILE * place.step].map((cells) => Math.round(frame.y((place.row + cells) / per)));
    const part = TILE / 2 ** level;
    context.drawImage(tile.image, across / step, down / step, part, part, x!, y!, right! - x!, bottom! - y!);
    return;
  }
}

function drawCoefficients({ context, frame, form }: Scene, tiles: Tiles, places: readonly TilePlace[]): void {
  const per = cellsPerSentence(form);
  const [onStrong, onWeak] = [colour('on-accent'), colour('text')];
  const point = t('common.number', { number: 0.5 }).charAt(1);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const place of places) {
    tiles.get(place)?.values.forEach((value, cell) => {
      const x = frame.x((place.column + (cell % TILE) + 0.5) / per);
      const y = frame.y((place.row + Math.floor(cell / TILE) + 0.5) / per);
      if (
        value === 0 ||
        x < 0 ||
        y < 0 ||
        x > frame.size.width + LABELLED_CELL ||
        y > frame.size.height + LABELLED_CELL
      )
        return;
      context.fillStyle = strength(value) > 0.7 ? onStrong : onWeak;
      context.globalAlpha = value < 30 ? 0.6 : 1;
      context.fillText(value >= 100 ? '1' : point + String(value).padStart(2, '0'), x, y + 1);
    });
  }
  context.globalAlpha = 1;
}

/** Draws the coefficients in view onto an empty canvas, and returns whether all of them were loaded. */
export function drawCells(scene: Scene, tiles: Tiles): boolean {
  const { context, frame, form, path } = scene;
  const places = visibleTiles(scene);
  tiles.want(places);
  context.imageSmoothingEnabled = false;
  for (const place of places) drawTile(scene, tiles, place);

  context.globalCompositeOperation = 'source-in';
  context.fillStyle = colour('accent');
  const [rows, columns] = [path.sentences('source'), path.sentences('target')];
  context.fillRect(frame.x(0), frame.y(0), columns * frame.scale, rows * frame.scale);
  context.globalCompositeOperation = 'source-over';
  context.strokeStyle = colour('line');
  context.strokeRect(frame.x(0), frame.y(0), columns * frame.scale, rows * frame.scale);

  if (frame.scale / cellsPerSentence(form) >= LABELLED_CELL) drawCoefficients(scene, tiles, places);
  return places.every((place) => tiles.get(place));
}
