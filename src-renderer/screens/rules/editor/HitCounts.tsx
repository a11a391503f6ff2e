import { useEffect, useReducer, type ReactNode } from 'react';
import type { Coverage } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { filterNames } from '../NameFilters.tsx';
import type { Editor } from './monaco.ts';

interface Props {
  readonly editor: Editor;
  readonly hits: Coverage['hits'];
}

/** How often each rule fired, in the editor's gutter. Monaco's own gutter holds icons only, so this lies over it. */
export function HitCounts({ editor, hits }: Props): ReactNode {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const subscriptions = [editor.onDidScrollChange(redraw), editor.onDidLayoutChange(redraw)];
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }, [editor]);

  const { decorationsLeft, decorationsWidth } = editor.getLayoutInfo();
  const [visible] = editor.getVisibleRanges();
  const shown = hits.filter(
    ({ line }) => visible && line >= visible.startLineNumber - 1 && line <= visible.endLineNumber + 1,
  );
  return (
    <div className="hit-counts" style={{ left: decorationsLeft, width: decorationsWidth }}>
      {shown.map(({ line, count, included }) => (
        <button
          type="button"
          tabIndex={-1}
          onClick={() => filterNames({ kind: 'rule', line })}
          key={line}
          className={count > 0 ? 'hit-count fired' : 'hit-count'}
          title={t(included ? 'rules.hitsIncluded' : 'rules.hits', { line, count })}
          style={{ top: editor.getTopForLineNumber(line) - editor.getScrollTop() }}
        >
          {t('rules.hitCount', { count })}
        </button>
      ))}
    </div>
  );
}
