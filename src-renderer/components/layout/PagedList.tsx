import { useQueries } from '@tanstack/react-query';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { Args, Method, Page, Range, Result } from '../../../src-main/api/contract.ts';
import { apiQuery } from '../../api/queries.ts';

const PAGE = 50;

type PagedMethod = { [M in Method]: Result<M> extends Page<unknown> ? M : never }[Method];
type Item<M extends PagedMethod> = Result<M> extends Page<infer Row> ? Row : never;

interface Props<M extends PagedMethod> {
  readonly method: M;
  readonly args: Omit<Args<M>, keyof Range>;
  readonly label: string;
  readonly className: string;
  /** A first guess; each row is measured when it is shown. */
  readonly rowHeight: number;
  readonly selected: number | null;
  /** For a list in which a range can be selected: its other end, if there is one. */
  readonly anchor?: number | null;
  /** The list that the screen's keys act on. */
  readonly isMain?: boolean;
  readonly empty?: ReactNode;
  readonly onSelect: (index: number, item: Item<M>, withShift: boolean) => void;
  readonly onOpen?: () => void;
  readonly children: (item: Item<M>, index: number) => ReactNode;
}

/** A list of any length, of which only the rows in view are fetched and drawn. It keeps the selected row in view. */
export function PagedList<M extends PagedMethod>(props: Props<M>): ReactNode {
  const { method, args, rowHeight, selected, anchor, onSelect, children } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [total, setTotal] = useState<number | null>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    scrollPaddingStart: rowHeight,
    scrollPaddingEnd: rowHeight * 2,
  });
  const rows = virtualizer.getVirtualItems();

  // The pages just beyond the view are fetched too, so that scrolling meets no blank rows.
  const first = Math.floor(Math.max(0, (rows[0]?.index ?? 0) - PAGE / 4) / PAGE);
  const last = Math.floor(((rows.at(-1)?.index ?? 0) + PAGE / 4) / PAGE);
  const pages = useQueries({
    queries: Array.from({ length: last - first + 1 }, (_, page) =>
      apiQuery(method, { ...args, offset: (first + page) * PAGE, limit: PAGE } as Args<M>),
    ),
  }) as { data?: Page<Item<M>>; dataUpdatedAt: number }[];
  const newest = pages.reduce((a, b) => (b.dataUpdatedAt > a.dataUpdatedAt ? b : a)).data;
  if (newest && newest.total !== total) setTotal(newest.total);

  const itemAt = (index: number): Item<M> | undefined =>
    pages[Math.floor(index / PAGE) - first]?.data?.items[index % PAGE];
  const exists = selected !== null && selected < (total ?? 0);
  useEffect(() => {
    if (exists) virtualizer.scrollToIndex(selected);
  }, [virtualizer, selected, exists]);

  return (
    <div
      ref={scroller}
      className={`list ${props.className}`}
      role={total === 0 ? 'group' : 'listbox'}
      tabIndex={0}
      aria-label={props.label}
      aria-activedescendant={exists && itemAt(selected) ? `${id}-${selected}` : undefined}
      aria-multiselectable={(anchor !== undefined && total !== 0) || undefined}
      data-main-list={props.isMain || undefined}
    >
      {total === 0 && <div className="list-empty">{props.empty}</div>}
      <div style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => {
          const item = itemAt(index);
          return (
            item && (
              <div
                key={index}
                id={`${id}-${index}`}
                ref={virtualizer.measureElement}
                className="row"
                role="option"
                aria-selected={selected !== null && (index - selected) * (index - (anchor ?? selected)) <= 0}
                aria-posinset={index + 1}
                aria-setsize={total!}
                data-index={index}
                style={{ top: start }}
                // Shift would also select the text in between.
                onMouseDown={(event) => event.shiftKey && anchor !== undefined && event.preventDefault()}
                onClick={(event) => onSelect(index, item, event.shiftKey)}
                onDoubleClick={props.onOpen}
              >
                {children(item, index)}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
