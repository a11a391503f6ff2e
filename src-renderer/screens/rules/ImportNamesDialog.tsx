import { useState, type ReactNode } from 'react';
import type { NameFileColumns, NameFilePreview } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { useAsyncResult } from '../../api/use-async-result.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { EncodingField } from '../../components/import/EncodingField.tsx';
import { Caution, LeftOutNotes, NoPreview } from '../../components/import/PreviewNotes.tsx';
import { columnOptions, TablePreview } from '../../components/import/TablePreview.tsx';
import { useRulesView } from './view.ts';

interface TableProps {
  readonly preview: NameFilePreview;
  readonly columns: NameFileColumns;
  readonly onChange: (columns: NameFileColumns) => void;
}

function Rows({
  preview: { rows, count, withExpected, skipped, leftOut },
  columns,
  onChange,
}: TableProps): ReactNode {
  const { name, expected, hasHeader } = columns;
  return (
    <>
      <TablePreview
        rows={rows}
        hasHeader={hasHeader}
        chosen={{
          [name]: t('rules.editName.name'),
          ...(expected !== null && { [expected]: t('rules.editName.expected') }),
        }}
        count={t('rules.preview.count', { count, withExpected })}
        onHeader={(checked) => onChange({ ...columns, hasHeader: checked })}
      />
      {skipped > 0 && <Caution>{t('rules.preview.skipped', { count: skipped })}</Caution>}
      <LeftOutNotes leftOut={leftOut} />
    </>
  );
}

/** Choosing the other field's column exchanges the two. */
function ColumnFields({ preview, columns, onChange }: TableProps): ReactNode {
  const { name, expected, hasHeader } = columns;
  const options = columnOptions(preview.rows, hasHeader);
  if (options.length < 2) return null;
  return (
    <>
      <SelectField
        label={t('rules.preview.names')}
        options={options}
        value={name}
        onChange={(column) =>
          onChange({ hasHeader, name: column, expected: column === expected ? name : expected })
        }
      />
      <SelectField<number | null>
        label={t('rules.preview.expected')}
        options={[
          [null, t('rules.preview.none')],
          ...options.filter(([column]) => expected !== null || column !== name),
        ]}
        value={expected}
        onChange={(column) =>
          onChange({ hasHeader, name: column === name ? expected! : name, expected: column })
        }
      />
    </>
  );
}

interface Props {
  readonly id: number;
  readonly file: File;
  readonly onClose: () => void;
}

/** Shows how a file of names is read, before they are added to a rule set's list. */
export function ImportNamesDialog({ id, file, onClose }: Props): ReactNode {
  const [reading, setReading] = useState<{ encoding?: string; columns?: NameFileColumns }>({});
  const preview = useAsyncResult(reading, async (asked) =>
    call('trial.previewNames', { id, file: await readUpload(file), ...asked }),
  );
  const { value } = preview;
  const table = value && {
    preview: value,
    columns: reading.columns ?? value.columns,
    onChange: (columns: NameFileColumns) => setReading({ ...reading, columns }),
  };
  const add = async (): Promise<void> => {
    const name = await call('trial.addNames', { id, names: await readUpload(file), ...reading });
    useRulesView.setState({ name, nameFilter: { kind: 'all' } });
  };
  return (
    <FormDialog
      title={t('rules.preview.title', { file: file.name })}
      action={t('rules.preview.add')}
      wide
      canSubmit={Boolean(value?.count)}
      isWaiting={preview.isPending}
      onSubmit={add}
      onClose={onClose}
    >
      <div className="stack with-import-preview">
        {table ? <Rows {...table} /> : <NoPreview {...preview} />}
        <div className="field-row">
          {(value ? value.encoding : preview.error) && (
            <EncodingField
              value={reading.encoding}
              detected={value?.encoding}
              onChange={(encoding) => setReading({ ...reading, encoding })}
            />
          )}
          {table && <ColumnFields {...table} />}
        </div>
      </div>
    </FormDialog>
  );
}
