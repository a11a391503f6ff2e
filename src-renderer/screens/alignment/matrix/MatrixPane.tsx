import { Maximize, Minimize, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Link } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useCommands } from '../../../components/commands/commands.ts';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import { useShortcuts } from '../../../components/commands/shortcuts.ts';
import { Toggle } from '../../../components/forms/Toggle.tsx';
import type { Path } from '../path.ts';
import { useSize } from '../use-canvas.ts';
import { CellExplanation } from './CellExplanation.tsx';
import { MatrixCanvas } from './MatrixCanvas.tsx';
import {
  cellsPerSentence,
  Frame,
  linkThrough,
  middleOf,
  SCALE,
  type Form,
  type Viewport,
} from './viewport.ts';

const ZOOM_STEP = 2;

interface Props {
  readonly id: number;
  readonly matrixKey: string;
  readonly path: Path;
  readonly selected: number;
}

export function MatrixPane(props: Props): ReactNode {
  const { id, matrixKey, path, selected } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const link = path.link(selected);
  const middle = middleOf(link);
  const [form, setForm] = useState<Form>('sentences');
  const [view, setView] = useState<Viewport>({ ...middle, scale: SCALE.start });
  const [pointed, setPointed] = useState<Link>();
  const frame = useMemo(() => new Frame(view, size, path), [view, size, path]);

  // The view follows a selection that moves out of it, and is otherwise left where the user put it.
  const [followed, setFollowed] = useState(middle);
  if (followed.row !== middle.row || followed.column !== middle.column) {
    setFollowed(middle);
    setPointed(undefined);
    if (!frame.showsWell(middle.row, middle.column)) setView({ ...middle, scale: view.scale });
  }

  const changeView = (change: (now: Frame) => Viewport): void =>
    setView((now) => change(new Frame(now, size, path)));
  const zoom = (factor: number): void =>
    changeView((now) => {
      const { row, column } = now.showsWell(middle.row, middle.column) ? middle : now.view;
      return now.zoomed(factor, row, column);
    });
  const closeUp = SCALE.start * cellsPerSentence(form);
  const isWhole = frame.scale === new Frame({ ...view, scale: 0 }, size, path).scale;
  const toggleWhole = (): void => setView({ ...middle, scale: isWhole ? closeUp : 0 });
  const toggleForm = (): void => {
    setForm(form === 'sentences' ? 'published' : 'sentences');
    setPointed(undefined);
    if (!isWhole) zoom(form === 'sentences' ? 2 : 1 / 2);
  };
  const zoomIn = (): void => zoom(ZOOM_STEP);
  const zoomOut = (): void => zoom(1 / ZOOM_STEP);
  const title = t('matrix.title');
  const wholeLabel = t(isWhole ? 'matrix.closeUp' : 'matrix.whole');
  useShortcuts({ 'Shift+=': zoomIn, '+': zoomIn });
  useCommands([
    { title, label: t('matrix.zoomIn'), keys: ['='], run: zoomIn },
    { title, label: t('matrix.zoomOut'), keys: ['-'], run: zoomOut },
    { title, label: wholeLabel, keys: ['0'], run: toggleWhole },
    { title, label: t('matrix.published'), keys: ['F'], checked: form === 'published', run: toggleForm },
  ]);

  const note = (): string => {
    if (!pointed) return t('matrix.note.selected');
    return t(linkThrough(path, form, pointed) === undefined ? 'matrix.note.pin' : 'matrix.note.select');
  };
  return (
    <>
      <div className="pane-head">
        <h2>{title}</h2>
        <span className="spacer" />
        <Toggle hint={t('matrix.published.hint')} isSelected={form === 'published'} onChange={toggleForm}>
          {t('matrix.published')}
        </Toggle>
        <span className="icon-button">
          <IconButton icon={ZoomOut} label={t('matrix.zoomOut')} keys="-" onPress={zoomOut} />
          <IconButton icon={ZoomIn} label={t('matrix.zoomIn')} keys="=" onPress={zoomIn} />
          <IconButton
            icon={isWhole ? Minimize : Maximize}
            label={wholeLabel}
            keys="0"
            onPress={toggleWhole}
          />
        </span>
      </div>
      <div className="matrix">
        <MatrixCanvas
          {...props}
          canvas={canvas}
          form={form}
          frame={frame}
          pointed={pointed}
          onPoint={(cell) => setPointed((was) => (JSON.stringify(was) === JSON.stringify(cell) ? was : cell))}
          onView={changeView}
        />
      </div>
      <CellExplanation id={id} matrixKey={matrixKey} link={pointed ?? link} note={note()} />
    </>
  );
}
