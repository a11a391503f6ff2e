import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { colour, useTheme } from '../../state/theme.ts';
import { selectLink } from './actions.ts';
import type { Path } from './path.ts';
import { freshContext, useSize } from './use-canvas.ts';

const BAND = 2;
const CONFIRMED_WIDTH = 3;

/**
 * The whole text from top to bottom. A bar from the right is as long as its stretch is doubtful, and a thin line
 * on the left runs along what is confirmed.
 */
export function DoubtStrip({ path, selected }: { path: Path; selected: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const { shade } = useTheme();

  useEffect(() => {
    const context = freshContext(canvas.current!, size);
    const [doubt, good] = [colour('warning'), colour('good')];
    const bands = Math.min(path.length, Math.floor(size.height / BAND));
    const height = size.height / bands;
    for (let band = 0; band < bands; band++) {
      const states = path.states.slice(
        Math.floor((band * path.length) / bands),
        Math.floor(((band + 1) * path.length) / bands),
      );
      const share = states.replace(/[^d]/g, '').length / states.length;
      const width = share > 0 ? 2 + share * (size.width - CONFIRMED_WIDTH - 4) : 0;
      context.fillStyle = doubt;
      context.fillRect(size.width - width, band * height, width, height);
      context.fillStyle = good;
      if (!/[^c]/.test(states)) context.fillRect(0, band * height, CONFIRMED_WIDTH, height + 0.5);
    }
  }, [path, size, shade]);

  const jump = (event: PointerEvent): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const share = (event.clientY - event.currentTarget.getBoundingClientRect().top) / size.height;
    selectLink(clampIndex(Math.floor(share * path.length), path.length));
  };
  return (
    <div className="doubt-strip" title={t('alignment.strip')} onPointerDown={jump} onPointerMove={jump}>
      <canvas ref={canvas} role="img" aria-label={t('alignment.strip')} />
      <span style={{ top: `${(100 * (selected + 0.5)) / path.length}%` }} />
    </div>
  );
}
