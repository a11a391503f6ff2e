import './import-preview.css';
import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { CheckField } from '../forms/CheckField.tsx';

type Rows = readonly (readonly string[])[];

interface Props {
  readonly rows: Rows;
  /** Undefined for a file that is only shown as a table. Its columns have no names. */
  readonly hasHeader: boolean | undefined;
  /** The role of each column that will be read, by its index. */
  readonly chosen: Readonly<Record<number, string>>;
  /** How much the whole file holds. */
  readonly count: string;
  readonly onHeader: (hasHeader: boolean) => void;
}

/** The index and the name of each column. */
export function columnOptions(rows: Rows, hasHeader = false): [number, string][] {
  return Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, column) => [
    column,
    (hasHeader && rows[0]![column]) || t('preview.column', { number: column + 1 }),
  ]);
}

/** The first rows of a table as they were read, and whether the first of them is a header. */
export function TablePreview({ rows, hasHeader, chosen, count, onHeader }: Props): ReactNode {
  const columns = columnOptions(rows, hasHeader);
  const isTable = hasHeader !== undefined;
  const look = (column: number): string | undefined => (column in chosen ? 'chosen' : undefined);
  return (
    <>
      <div className="import-preview" role="group" aria-label={t('preview.title')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(([column, name]) => (
                <th key={column} scope="col" className={look(column)}>
                  {chosen[column] && <strong>{chosen[column]} </strong>}
                  {isTable && <span className="muted">{name}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(hasHeader ? 1 : 0).map((row, index) => (
              <tr key={index}>
                {columns.map(([column]) => (
                  <td key={column} className={look(column)}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="buttons">
        {isTable && <CheckField label={t('preview.hasHeader')} checked={hasHeader} onChange={onHeader} />}
        <span className="spacer" />
        <span className="muted">{count}</span>
      </div>
    </>
  );
}
