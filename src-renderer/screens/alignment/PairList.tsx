import { useMemo, useState, type ReactNode } from 'react';
import type { PairSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { useCommands } from '../../components/commands/commands.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Toggle } from '../../components/forms/Toggle.tsx';
import { languagePair } from '../../components/forms/languages.ts';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { revealLink, selectLink, toggleDoubtful } from './actions.ts';
import { ChapterMenu } from './ChapterMenu.tsx';
import { DoubtStrip } from './DoubtStrip.tsx';
import { LinkRowView } from './LinkRowView.tsx';
import type { Path } from './path.ts';
import { useAlignmentView } from './view.ts';

interface Props {
  readonly pair: PairSummary;
  readonly path: Path;
  readonly matrixKey: string;
  readonly selected: number;
  readonly onRewrite: () => void;
}

/** Finds in the text as written what the search finds in its folded form. */
function searchPattern(query: string): RegExp {
  const letter = (character: string): string => {
    if (/[её]/i.test(character)) return '[её]';
    return /['’]/.test(character) ? "['’]" : `\\u{${character.codePointAt(0)!.toString(16)}}`;
  };
  return new RegExp(
    Array.from(query, (character) => `${letter(character)}[\\u0300\\u0301]?`).join(''),
    'giu',
  );
}

export function PairList({ pair, path, matrixKey, selected, onRewrite }: Props): ReactNode {
  const { id } = pair;
  const list = useAlignmentView((view) => view.list);
  const anchor = useAlignmentView((view) => view.anchor);
  useCommands([
    {
      ...labelAndHint('alignment.onlyDoubtful'),
      keys: ['V'],
      checked: list.onlyDoubtful,
      run: toggleDoubtful,
    },
  ]);
  const [typed, setTyped] = useState('');
  const query = typed.trim();
  const hits = useApi('alignment.search', { id, query }, { enabled: query !== '', keep: true });
  const search = useMemo(() => (query ? searchPattern(query) : undefined), [query]);
  const step = (by: 1 | -1): void =>
    enqueue(async () => {
      const found = query ? await call('alignment.search', { id, query }) : [];
      const from = useAlignmentView.getState().link;
      const link =
        by > 0
          ? (found.find((hit) => hit > from) ?? found[0])
          : (found.findLast((hit) => hit < from) ?? found.at(-1));
      if (link !== undefined) await revealLink(id, link);
    });

  return (
    <>
      <div className="pane-head">
        <h2 className="clip">{languagePair(pair)}</h2>
        <span className="muted clip">
          {t('alignment.sentences', { source: path.sentences('source'), target: path.sentences('target') })}
        </span>
        <span className="spacer" />
        <ChapterMenu id={id} selected={selected} />
        <Toggle
          hint={t('alignment.onlyDoubtful.hint')}
          isSelected={list.onlyDoubtful}
          onChange={toggleDoubtful}
        >
          {t('alignment.onlyDoubtful')}
        </Toggle>
        <SearchField label={t('alignment.search')} value={typed} onChange={setTyped} onStep={step}>
          <span role="status">
            {hits && t('alignment.found', { place: hits.indexOf(selected) + 1, count: hits.length })}
          </span>
        </SearchField>
      </div>
      <div className="pair-list">
        <PagedList
          method="alignment.list"
          args={{ id, view: list }}
          label={t('alignment.pairsLabel')}
          className="links"
          rowHeight={80}
          isMain
          selected={path.rowOf(selected)}
          anchor={anchor === null ? null : path.rowOf(anchor)}
          empty={t('alignment.no.doubtful')}
          onSelect={(_, row, withShift) => selectLink(row.index, withShift)}
          onOpen={onRewrite}
        >
          {(row) => (
            <LinkRowView
              id={id}
              from={pair.from}
              to={pair.to}
              row={row}
              matrixKey={matrixKey}
              search={search}
            />
          )}
        </PagedList>
        <DoubtStrip path={path} selected={selected} />
      </div>
    </>
  );
}
