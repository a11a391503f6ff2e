import type { ReactNode } from 'react';
import type { NamePreview } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { LeftOutNotes } from '../../components/import/PreviewNotes.tsx';
import { columnName, TablePreview, tableWidth } from '../../components/import/TablePreview.tsx';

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
  const header = hasHeader ? preview.rows[0] : undefined;
  const all = Array.from({ length: tableWidth(preview) }, (_, column) => column);
  const chosen = Object.fromEntries([
    ...(noteColumn === undefined ? [] : [[noteColumn, t('names.column.note')]]),
    ...columns.map((column) => [column, t('names.column.name')]),
  ]);
  const toggle = (toggled: number): void =>
    onChange({
      ...layout,
      columns: all.filter((column) => columns.includes(column) !== (column === toggled)),
    });
  return (
    <>
      <TablePreview header={header} rows={preview.rows.slice(Number(hasHeader))} chosen={chosen} />
      <div className="buttons">
        <CheckField
          label={t('preview.hasHeader')}
          checked={hasHeader}
          onChange={() => onChange({ ...layout, hasHeader: !hasHeader })}
        />
        <span className="spacer" />
        <span className="muted">{t('names.import.rows', { count: preview.total - Number(hasHeader) })}</span>
      </div>
      <LeftOutNotes leftOut={preview.leftOut} />
      {all.length > 1 && (
        <div className="columns">
          <fieldset className="field">
            <legend>{t('names.import.columns')}</legend>
            <div className="name-columns">
              {all.map((column) => (
                <label className="choice" key={column}>
                  <input type="checkbox" checked={columns.includes(column)} onChange={() => toggle(column)} />
                  <span className="clip">{columnName(column, header)}</span>
                </label>
              ))}
            </div>
            <p className="hint">{t('names.import.columns.hint')}</p>
          </fieldset>
          <SelectField<number | undefined>
            label={t('names.import.note')}
            hint={t('names.note.hint')}
            options={[
              [undefined, t('names.import.note.none')],
              ...all.map((column) => [column, columnName(column, header)] as const),
            ]}
            value={noteColumn}
            onChange={(column) => onChange({ ...layout, noteColumn: column })}
          />
        </div>
      )}
    </>
  );
}
