import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { LinkRow, PairSummary } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { clampIndex, holdShortcuts } from '../../components/commands/shortcuts.ts';
import { Panes } from '../../components/layout/Panes.tsx';
import { currentRow, toggleFold } from './actions.ts';
import { LinkCommands } from './LinkCommands.tsx';
import { MatrixPane } from './matrix/MatrixPane.tsx';
import { PairList } from './PairList.tsx';
import { ParagraphsNotice } from './ParagraphsNotice.tsx';
import { PartsNotice } from './PartsNotice.tsx';
import { Path } from './path.ts';
import { RewriteDialog } from './RewriteDialog.tsx';
import { useAlignmentView } from './view.ts';

/** One text pair: the sentence pairs beside the matrix, with one selection between them. */
export function PairWorkbench({ pair }: { pair: PairSummary }): ReactNode {
  const { id } = pair;
  const list = useAlignmentView((view) => view.list);
  const outline = useApi('alignment.outline', { id, view: list }, { keep: true });
  const path = useMemo(() => outline && new Path(outline), [outline]);
  const link = useAlignmentView((view) => view.link);
  const [rewriting, setRewriting] = useState<{ index: number; sentences: LinkRow['sentences'] } | null>(null);
  const rewrite = useCallback(
    (): void =>
      holdShortcuts(() => {
        enqueue(async () => {
          const row = await currentRow(id);
          if (!row) return;
          if (row.end - row.start > 1) return toggleFold(id);
          const index = row.start;
          const { items } = await call('alignment.rows', { id, offset: index, limit: 1 });
          flushSync(() => setRewriting({ index, sentences: items[0]!.sentences }));
        });
      }),
    [id],
  );
  if (!outline || !path) return null;

  const shared = { path, matrixKey: outline.matrixKey, selected: clampIndex(link, path.length) };
  return (
    <>
      <PartsNotice id={id} outline={outline} />
      <ParagraphsNotice id={id} />
      <Panes share={65}>
        <PairList pair={pair} {...shared} onRewrite={rewrite} />
        <MatrixPane id={id} {...shared} />
      </Panes>
      <LinkCommands id={id} onRewrite={rewrite} />
      {rewriting && <RewriteDialog pair={pair} {...rewriting} onClose={() => setRewriting(null)} />}
    </>
  );
}
