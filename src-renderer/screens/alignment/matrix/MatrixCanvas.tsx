import {
  useEffect,
  useEffectEvent,
  useMemo,
  useReducer,
  useRef,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Link } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useTheme } from '../../../state/theme.ts';
import { enqueue } from '../../../api/saving.ts';
import { pinLink, revealLink } from '../actions.ts';
import type { Path } from '../path.ts';
import { freshContext } from '../use-canvas.ts';
import { drawAxes } from './draw-axes.ts';
import { drawCells } from './draw-cells.ts';
import { drawPath, drawPointed, drawSelection } from './draw-path.ts';
import { Tiles } from './tiles.ts';
import {
  cellAt,
  cellsPerSentence,
  GUTTER,
  linkThrough,
  PICKABLE_CELL,
  type Form,
  type Frame,
  type Viewport,
} from './viewport.ts';

/** A press that moves further than this is a drag, not a click. */
const DRAG_PIXELS = 4;
const ZOOM_PER_PIXEL = 0.0025;

interface Props {
  readonly canvas: RefObject<HTMLCanvasElement | null>;
  readonly id: number;
  readonly matrixKey: string;
  readonly path: Path;
  readonly form: Form;
  readonly frame: Frame;
  readonly selected: number;
  readonly pointed: Link | undefined;
  readonly onPoint: (cell: Link | undefined) => void;
  readonly onView: (change: (frame: Frame) => Viewport) => void;
}

export function MatrixCanvas(props: Props): ReactNode {
  const { canvas, id, matrixKey, path, form, frame, selected, pointed, onPoint, onView } = props;
  const [loads, noteLoad] = useReducer((count: number) => count + 1, 0);
  const { tiles } = useMemo(() => ({ matrixKey, tiles: new Tiles(id, noteLoad) }), [id, matrixKey]);
  const { shade } = useTheme();
  const press = useRef<{ x: number; y: number; view: Viewport; dragged: boolean } | null>(null);

  useEffect(() => () => tiles.want([]), [tiles]);
  useEffect(() => {
    const element = canvas.current!;
    if (frame.size.width === 0) return;
    const scene = { context: freshContext(element, frame.size), frame, path, form };
    scene.context.font = `11px ${getComputedStyle(element).fontFamily}`;
    element.setAttribute('aria-busy', String(!drawCells(scene, tiles)));
    drawPath(scene);
    drawSelection(scene, path.link(selected));
    if (pointed) drawPointed(scene, pointed);
    drawAxes(scene);
  }, [canvas, frame, path, form, tiles, selected, pointed, loads, shade]);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const { offsetX, offsetY, deltaY, deltaMode } = event;
    const factor = Math.exp(-deltaY * (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30) * ZOOM_PER_PIXEL);
    onView((now) => now.zoomed(factor, now.rowAt(offsetY), now.columnAt(offsetX)));
    onPoint(undefined);
  });
  useEffect(() => {
    const element = canvas.current!;
    const listener = (event: WheelEvent): void => onWheel(event);
    // React's own wheel listener is passive, and so could not keep a pinch from zooming the page.
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [canvas]);

  const cellUnder = ({ nativeEvent: { offsetX, offsetY } }: PointerEvent): Link | undefined =>
    offsetX < GUTTER.left || offsetY < GUTTER.top || frame.scale / cellsPerSentence(form) < PICKABLE_CELL
      ? undefined
      : cellAt(path, form, frame.rowAt(offsetY), frame.columnAt(offsetX));

  const onPointerMove = (event: PointerEvent): void => {
    const start = press.current;
    if (!start) return onPoint(cellUnder(event));
    const [across, down] = [event.clientX - start.x, event.clientY - start.y];
    start.dragged ||= Math.hypot(across, down) > DRAG_PIXELS;
    if (!start.dragged) return;
    const { row, column, scale } = start.view;
    onView(() => ({ row: row - down / scale, column: column - across / scale, scale }));
    onPoint(undefined);
  };

  const onPointerUp = (event: PointerEvent): void => {
    const isClick = press.current?.dragged === false;
    press.current = null;
    if (!isClick) return;
    const link = cellUnder(event);
    const { offsetX, offsetY } = event.nativeEvent;
    const onPath = link && linkThrough(path, form, link);
    onPoint(undefined);
    const reveal = (index: number): void => enqueue(() => revealLink(id, index));
    if (link && (onPath === undefined || event.shiftKey)) pinLink(id, link);
    else if (onPath !== undefined) reveal(onPath);
    else if (offsetY < GUTTER.top) reveal(path.holding('target', frame.columnAt(offsetX)));
    else reveal(path.holding('source', frame.rowAt(offsetY)));
  };

  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={t('matrix.label')}
      className={pointed ? 'pointing' : undefined}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        press.current = { x: event.clientX, y: event.clientY, view: frame.view, dragged: false };
      }}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={() => (press.current = null)}
      onPointerLeave={() => onPoint(undefined)}
    />
  );
}
