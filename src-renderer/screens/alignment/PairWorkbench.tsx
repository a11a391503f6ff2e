import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { LinkRow, PairSummary } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { openOn } from '../../components/forms/open-on.ts';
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
  const outline = useApi('alignment.outline', { id, view: list, compact: true }, { keep: true });
  const path = useMemo(() => outline && new Path(outline), [outline]);
  const link = useAlignmentView((view) => view.link);
  const [rewriting, setRewriting] = useState<{ index: number; sentences: LinkRow['sentences'] } | null>(null);
  const rewrite = useCallback(
    (): void =>
      openOn(async () => {
        const row = await currentRow(id);
        if (!row) return undefined;
        if (row.end - row.start > 1) return void toggleFold(id);
        const { items } = await call('alignment.rows', { id, offset: row.start, limit: 1 });
        return { index: row.start, sentences: items[0]!.sentences };
      }, setRewriting),
    [id],
  );
  if (!outline || !path) return null;

  const within = clampIndex(link, path.length);
  const selected = list.onlyDoubtful ? path.nearestDoubtful(within) : within;
  const shared = { path, matrixKey: outline.matrixKey, selected };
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
