import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { TextDetails, TextRow } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import {
  clampIndex,
  focusMainList,
  listShortcuts,
  useShortcuts,
} from '../../components/commands/shortcuts.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { languagePair } from '../../components/forms/languages.ts';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { ReviewProgress } from '../../components/review/ReviewProgress.tsx';
import { notify } from '../../state/notice.ts';
import { DescribeDialog, DETAILS } from './DescribeDialog.tsx';
import { TextsExport } from './TextsExport.tsx';
import { showPair, useAlignmentView } from './view.ts';

const ROW_HEIGHT = 32;

const kept = ({ links, leftOut }: TextRow): number => links - leftOut;
const share = (count: number, text: TextRow): number => count / Math.max(1, kept(text));

/** The columns in order, each with the value by which it sorts. */
const COLUMNS = {
  title: (text) => text.title,
  author: (text) => text.author,
  year: (text) => text.year,
  genre: (text) => text.genre,
  languages: (text) => languagePair(text),
  links: kept,
  progress: (text) => share(text.confirmed, text),
  doubt: (text) => share(text.doubtful, text),
} satisfies Record<string, (text: TextRow) => string | number>;
type Column = keyof typeof COLUMNS;

const collator = new Intl.Collator(undefined, { numeric: true });

/** Empty cells come last in either direction. */
function sorted(texts: readonly TextRow[], column: Column, isDescending: boolean): TextRow[] {
  return texts.toSorted((one, other) => {
    const [a, b] = [COLUMNS[column](one), COLUMNS[column](other)];
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    return (typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b)) * (isDescending ? -1 : 1);
  });
}

/** A cell that is typed in. It is saved when it is left or scrolled away, and Escape leaves it as it was. */
function DetailCell({ text, detail }: { text: TextRow; detail: keyof TextDetails }): ReactNode {
  const typed = useRef<string>(undefined);
  const { id } = text;
  const save = useCallback((): void => {
    const value = typed.current;
    typed.current = undefined;
    if (value !== undefined) enqueue(() => call('texts.describe', { ids: [id], [detail]: value }));
  }, [id, detail]);
  useEffect(() => save, [save]);
  return (
    <input
      key={text[detail]}
      aria-label={t('texts.cell', { column: t(`texts.column.${detail}`), title: text.title })}
      dir="auto"
      defaultValue={text[detail]}
      onChange={({ target: { value } }) => (typed.current = value === text[detail] ? undefined : value)}
      onBlur={save}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        if (event.key === 'Escape') [event.currentTarget.value, typed.current] = [text[detail], undefined];
        focusMainList();
      }}
    />
  );
}

function Heading({ column }: { column: Column }): ReactNode {
  const order = useAlignmentView((view) => (view.order?.column === column ? view.order : undefined));
  const isDescending = order ? !order.isDescending : column === 'doubt';
  return (
    <th className={column} aria-sort={order && (order.isDescending ? 'descending' : 'ascending')}>
      <button
        type="button"
        className="quiet"
        onClick={() => useAlignmentView.setState({ order: { column, isDescending } })}
      >
        {t(`texts.column.${column}`)}
        {order && (order.isDescending ? <ArrowDown /> : <ArrowUp />)}
      </button>
    </th>
  );
}

function Cells({ text }: { text: TextRow }): ReactNode {
  return (
    <>
      <td>
        <button type="button" className="link" onClick={() => enqueue(() => showPair(text.id))}>
          <span className="clip" dir="auto">
            {text.title}
          </span>
        </button>
      </td>
      {DETAILS.map((detail) => (
        <td key={detail}>
          <DetailCell text={text} detail={detail} />
        </td>
      ))}
      <td className="muted">{languagePair(text)}</td>
      <td className="links">{t('common.number', { number: kept(text) })}</td>
      <td>
        <ReviewProgress
          done={text.confirmed}
          total={kept(text)}
          label={t('common.percent', { share: share(text.confirmed, text) })}
        />
      </td>
      <td className="doubt">
        {t('common.number', { number: text.doubtful })}
        <span className="muted">{t('common.percent', { share: share(text.doubtful, text) })}</span>
      </td>
    </>
  );
}

/** All the project's texts. Export takes the ticked ones, or with none ticked all that are listed. */
export function TextTable({ current, adding }: { current: number; adding: ReactNode }): ReactNode {
  const all = useApi('texts.list', {});
  const order = useAlignmentView((view) => view.order);
  const [search, setSearch] = useState('');
  const [ticks, setTicks] = useState<ReadonlySet<number>>(new Set());
  const [describing, setDescribing] = useState(false);
  const texts = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const found = (all ?? []).filter(({ title, author, year, genre }) =>
      [title, author, year, genre].some((value) => value.toLowerCase().includes(wanted)),
    );
    return order ? sorted(found, order.column as Column, order.isDescending) : found;
  }, [all, search, order]);
  const ticked = texts.filter(({ id }) => ticks.has(id));
  const tick = (id: number): void => setTicks(ticks.symmetricDifference(new Set([id])));

  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: texts.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
  });
  const rows = virtualizer.getVirtualItems();
  const place = texts.findIndex(({ id }) => id === current);
  const isListed = place >= 0;
  useEffect(() => void (isListed && virtualizer.scrollToIndex(place)), [virtualizer, current, isListed]); // oxlint-disable-line react/exhaustive-deps -- sorting does not scroll
  useEffect(focusMainList, []);

  const point = (pair: number | undefined): void => {
    if (pair !== undefined && pair !== current) showPair(pair, true);
  };
  const open = (): void => enqueue(() => useAlignmentView.setState({ inTable: false }));
  useShortcuts({
    ...listShortcuts((by) => point(texts[clampIndex(place + by, texts.length)]?.id)),
    Enter: open,
    T: open,
    Escape: open,
    Space: () => tick(current),
  });
  const remove = async (): Promise<void> => {
    await call('texts.remove', { ids: ticked.map(({ id }) => id) });
    setTicks(new Set());
    notify(t('texts.removed', { count: ticked.length }));
  };

  return (
    <>
      <div className="toolbar">
        <SearchField label={t('texts.search')} value={search} onChange={setSearch} />
        <span className="muted" role="status">
          {all &&
            t(ticked.length > 0 ? 'texts.ticked' : 'texts.count', {
              ticked: ticked.length,
              count: texts.length,
            })}
        </span>
        {ticked.length > 0 && (
          <>
            <TextButton label={t('texts.describe')} onClick={() => setDescribing(true)} />
            <TextButton label={t('texts.remove')} onClick={() => enqueue(remove)} />
          </>
        )}
        <span className="spacer" />
        {adding}
        {texts.length > 0 && <TextsExport ids={(ticked.length > 0 ? ticked : texts).map(({ id }) => id)} />}
      </div>
      <div
        ref={scroller}
        className="list text-table"
        role="group"
        aria-label={t('texts.all')}
        tabIndex={0}
        data-main-list
      >
        <table aria-rowcount={texts.length + 1}>
          <thead>
            <tr>
              <th className="tick">
                <input
                  type="checkbox"
                  aria-label={t('texts.tickAll')}
                  checked={ticked.length > 0 && ticked.length === texts.length}
                  onChange={({ target }) =>
                    setTicks(new Set(target.checked ? texts.map(({ id }) => id) : []))
                  }
                />
              </th>
              {(Object.keys(COLUMNS) as Column[]).map((column) => (
                <Heading key={column} column={column} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: rows[0]?.start ?? 0 }} />
            {rows.map(({ index }) => {
              const text = texts[index]!;
              return (
                <tr
                  key={text.id}
                  aria-rowindex={index + 2}
                  aria-current={text.id === current}
                  style={{ height: ROW_HEIGHT }}
                  onClick={() => point(text.id)}
                >
                  <td>
                    <input
                      type="checkbox"
                      aria-label={t('texts.tick', { title: text.title })}
                      checked={ticks.has(text.id)}
                      onChange={() => tick(text.id)}
                    />
                  </td>
                  <Cells text={text} />
                </tr>
              );
            })}
            <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (rows.at(-1)?.end ?? 0) }} />
          </tbody>
        </table>
        {all && texts.length === 0 && <div className="list-empty">{t('texts.none')}</div>}
      </div>
      {describing && <DescribeDialog texts={ticked} onClose={() => setDescribing(false)} />}
    </>
  );
}
