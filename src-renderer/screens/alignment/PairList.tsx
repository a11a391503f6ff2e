import { useMemo, useState, type ReactNode } from 'react';
import type { PairSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { languagePair } from '../../components/forms/languages.ts';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { selectLink } from './actions.ts';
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
      if (link !== undefined) useAlignmentView.setState({ link });
    });

  return (
    <>
      <div className="pane-head">
        <h2 className="clip">{languagePair(pair)}</h2>
        <span className="muted clip">
          {t('alignment.sentences', { source: path.sentences('source'), target: path.sentences('target') })}
        </span>
        <span className="spacer" />
        <SearchField label={t('alignment.search')} value={typed} onChange={setTyped} onStep={step}>
          <span role="status">
            {hits && t('alignment.found', { place: hits.indexOf(selected) + 1, count: hits.length })}
          </span>
        </SearchField>
      </div>
      <div className="pair-list">
        <PagedList
          method="alignment.rows"
          args={{ id }}
          label={t('alignment.pairsLabel')}
          className="links"
          rowHeight={80}
          isMain
          selected={selected}
          onSelect={selectLink}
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
