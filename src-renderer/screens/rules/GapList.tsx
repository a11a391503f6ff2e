import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { Marked } from '../../components/Marked.tsx';
import { PagedList } from '../../components/PagedList.tsx';
import { useView } from '../../state/view.ts';

/** Every place where the empty rule fired. */
export function GapList({ id }: { id: number }): ReactNode {
  const [selected, setSelected] = useState<number | null>(null);
  return (
    <PagedList
      method="rules.gaps"
      args={{ id }}
      label={t('rules.gapsLabel')}
      className="gaps"
      rowHeight={30}
      selected={selected}
      empty={t('rules.noGaps')}
      onSelect={(index, gap) => {
        setSelected(index);
        useView.setState({ name: gap.index });
      }}
    >
      {({ name, start, end }) => (
        <>
          <span>
            <Marked text={name} marks={[{ start, end, className: 'gap' }]} />
          </span>
          <span className="hint">
            {t('rules.gap', { letter: name.slice(start, end), position: start + 1 })}
          </span>
        </>
      )}
    </PagedList>
  );
}
