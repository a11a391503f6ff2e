import type { ReactNode } from 'react';
import type { NamePreview } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { LeftOutNotes } from '../../components/import/PreviewNotes.tsx';
import { columnOptions, TablePreview } from '../../components/import/TablePreview.tsx';

export interface Layout {
  readonly hasHeader: boolean;
  readonly columns: number[];
  readonly noteColumn?: number;
}

interface Props {
  readonly preview: NamePreview;
  readonly layout: Layout;
  readonly onChange: (layout: Layout) => void;
}

/** The first rows of a file, and the role of each column. */
export function ColumnFields({ preview, layout, onChange }: Props): ReactNode {
  const { hasHeader, columns, noteColumn } = layout;
  const options = columnOptions(preview.rows, hasHeader);
  const chosen = Object.fromEntries([
    ...(noteColumn === undefined ? [] : [[noteColumn, t('names.column.note')]]),
    ...columns.map((column) => [column, t('names.column.name')]),
  ]);
  const toggle = (toggled: number): void =>
    onChange({
      ...layout,
      columns: [...options.keys()].filter((column) => columns.includes(column) !== (column === toggled)),
    });
  return (
    <>
      <TablePreview
        rows={preview.rows}
        hasHeader={hasHeader}
        chosen={chosen}
        count={t('names.import.rows', { count: preview.total - Number(hasHeader) })}
        onHeader={(checked) => onChange({ ...layout, hasHeader: checked })}
      />
      <LeftOutNotes leftOut={preview.leftOut} />
      {options.length > 1 && (
        <div className="columns">
          <fieldset className="field">
            <legend>{t('names.import.columns')}</legend>
            <div className="name-columns">
              {options.map(([column, name]) => (
                <label className="choice" key={column}>
                  <input type="checkbox" checked={columns.includes(column)} onChange={() => toggle(column)} />
                  <span className="clip">{name}</span>
                </label>
              ))}
            </div>
            <p className="hint">{t('names.import.columns.hint')}</p>
          </fieldset>
          <SelectField<number | undefined>
            label={t('names.import.note')}
            hint={t('names.note.hint')}
            options={[[undefined, t('names.import.note.none')], ...options]}
            value={noteColumn}
            onChange={(column) => onChange({ ...layout, noteColumn: column })}
          />
        </div>
      )}
    </>
  );
}
