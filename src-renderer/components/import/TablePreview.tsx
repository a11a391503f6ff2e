import './import-preview.css';
import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';

interface Props {
  readonly header?: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
  /** The role of each column that will be read, by its index. */
  readonly chosen: Readonly<Record<number, string>>;
  /** Default: true. Other files are only shown as a table, and their columns have no names. */
  readonly isTable?: boolean;
}

export function columnName(column: number, header?: readonly string[]): string {
  return header?.[column] || t('preview.column', { number: column + 1 });
}

export function tableWidth({ header = [], rows }: Pick<Props, 'header' | 'rows'>): number {
  return Math.max(header.length, ...rows.map((row) => row.length));
}

/** The first rows of a table as they were read. */
export function TablePreview({ header, rows, chosen, isTable = true }: Props): ReactNode {
  const columns = Array.from({ length: tableWidth({ header, rows }) }, (_, column) => column);
  const look = (column: number): string | undefined => (column in chosen ? 'chosen' : undefined);
  return (
    <div className="import-preview" role="group" aria-label={t('preview.title')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" className={look(column)}>
                {chosen[column] && <strong>{chosen[column]} </strong>}
                {isTable && <span className="muted">{columnName(column, header)}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {columns.map((column) => (
                <td key={column} className={look(column)}>
                  {row[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
