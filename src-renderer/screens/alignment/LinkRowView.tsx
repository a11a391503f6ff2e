import { Ban, ChevronRight, CircleCheck, CircleHelp, Pin } from 'lucide-react';
import { memo, type MouseEvent, type ReactNode } from 'react';
import type { ListRow, Side } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { Marked, type Mark } from '../../components/layout/Marked.tsx';
import { toggleFold, selectLink } from './actions.ts';
import { shape } from './path.ts';

interface Props {
  readonly id: number;
  readonly from: string;
  readonly to: string;
  readonly row: ListRow;
  readonly matrixKey: string;
  readonly search: RegExp | undefined;
}

/** Only a person is ever certain, so a confidence is not rounded up to 100%. */
const SUREST = 0.99;

function State({ row }: { row: ListRow }): ReactNode {
  const { status, doubtful, confidence, fold } = row;
  return (
    <div className={status === 'leftOut' ? 'link-state left-out' : 'link-state'}>
      {status === 'leftOut' && <Ban role="img" aria-label={t('alignment.state.leftOut')} />}
      {status === 'confirmed' && (
        <CircleCheck className="good" role="img" aria-label={t('alignment.state.confirmed')} />
      )}
      {status === 'pinned' && <Pin role="img" aria-label={t('alignment.state.pinned')} />}
      {doubtful && <CircleHelp className="warning" role="img" aria-label={t('alignment.state.doubtful')} />}
      {status === 'computed' && confidence > 0 && !fold && (
        <span className="figure" title={t('alignment.confidence')}>
          {t('common.percent', { share: Math.min(confidence, SUREST) })}
        </span>
      )}
      {shape(row) !== '1:1' && !fold && <span className="shape">{shape(row)}</span>}
    </div>
  );
}

/** One side of a folded run: how many sentences it has, and the first and the last of them. */
function FoldedSide({
  id,
  row,
  side,
  language,
}: Pick<Props, 'id' | 'row'> & { side: Side; language: string }): ReactNode {
  const { start, end } = row.fold!.spans[side];
  const unfold = (event: MouseEvent): void => {
    event.stopPropagation();
    selectLink(row.index);
    toggleFold(id);
  };
  return (
    <div className="link-side folded" data-side={side}>
      {end > start && (
        <p className="fold-count" title={t('alignment.fold.hint')} onClick={unfold}>
          <ChevronRight />
          {t(row.status === 'leftOut' ? 'alignment.fold.leftOut' : 'alignment.fold.unmatched', {
            count: end - start,
          })}
        </p>
      )}
      {row.fold!.ends[side].map((text, k) => (
        <p key={k}>
          <span className="figure">{k === 0 ? start + 1 : end}</span>
          <span lang={language} dir="auto">
            {text}
          </span>
        </p>
      ))}
    </div>
  );
}

/** One link: its sentences side by side, with the words that match underlined. */
export const LinkRowView = memo(function LinkRowView({
  id,
  from,
  to,
  row,
  matrixKey,
  search,
}: Props): ReactNode {
  const links = [{ source: row.source, target: row.target }];
  const enabled = !row.fold && row.sentences.source.length > 0 && row.sentences.target.length > 0;
  const matches =
    useApi('matrix.explain', { id, links }, { version: matrixKey, enabled })?.[0]?.matches ?? [];

  const marks = (side: Side, sentence: number, text: string): Mark[] => {
    const found = Array.from(search ? text.matchAll(search) : [], ({ index, 0: { length } }) => ({
      start: index,
      end: index + length,
      className: 'found',
    }));
    const matched = matches
      .filter(({ kind, [side]: place }) => kind !== 'punctuation' && place.sentence === sentence)
      .map((match) => ({
        ...match[side],
        className: 'match',
        title: `${match.source.text} ↔ ${match.target.text}`,
      }));
    return [
      ...found,
      ...matched.filter(({ start, end }) => found.every((hit) => hit.end <= start || hit.start >= end)),
    ];
  };
  const cell = (side: Side, language: string): ReactNode =>
    row.fold ? (
      <FoldedSide id={id} row={row} side={side} language={language} />
    ) : (
      <div className="link-side" data-side={side}>
        {row.sentences[side].length === 0 && <p className="hint">{t('alignment.unmatched')}</p>}
        {row.sentences[side].map((text, offset) => (
          <p key={offset}>
            <span className="figure">{row[side].start + offset + 1}</span>
            <span lang={language} dir="auto">
              <Marked text={text} marks={marks(side, row[side].start + offset, text)} />
            </span>
          </p>
        ))}
      </div>
    );

  return (
    <>
      {cell('source', from)}
      {cell('target', to)}
      <State row={row} />
    </>
  );
});
