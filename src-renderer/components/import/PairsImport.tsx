import { type ReactNode } from 'react';
import type { Languages, PairsPreview } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { TextButton } from '../commands/TextButton.tsx';
import { CheckField } from '../forms/CheckField.tsx';
import { languageName, sameLanguage } from '../forms/languages.ts';
import { SelectField } from '../forms/SelectField.tsx';
import { EncodingField } from './EncodingField.tsx';
import { LanguagesFields } from './ImportFields.tsx';
import { Caution, NoPreview } from './PreviewNotes.tsx';
import { columnName, TablePreview, tableWidth } from './TablePreview.tsx';
import type { Kind, PairsImport } from './use-pairs-import.ts';

function ColumnFields({ state, preview }: { state: PairsImport; preview: PairsPreview }): ReactNode {
  const columns = state.reading.columns ?? preview.columns!;
  const header = columns.hasHeader ? preview.rows[0] : undefined;
  const choose = (change: Partial<typeof columns>): void =>
    state.change({ reading: { ...state.reading, columns: { ...columns, ...change } } });
  const field = (side: 'source' | 'target', other: 'source' | 'target'): ReactNode => (
    <SelectField
      label={t(`preview.${state.kind}.${side}.column`)}
      options={Array.from(
        { length: tableWidth(preview) },
        (_, column) => [column, columnName(column, header)] as const,
      )}
      value={columns[side]}
      onChange={(column) =>
        choose({ [side]: column, ...(column === columns[other] && { [other]: columns[side] }) })
      }
    />
  );
  return (
    <>
      {field('source', 'target')}
      {field('target', 'source')}
    </>
  );
}

function Rows({ kind, preview: { rows, columns } }: { kind: Kind; preview: PairsPreview }): ReactNode {
  const { source = 0, target = 1, hasHeader = false } = columns ?? {};
  return (
    <TablePreview
      header={hasHeader ? rows[0] : undefined}
      rows={rows.slice(Number(hasHeader))}
      isTable={Boolean(columns)}
      chosen={{ [source]: t(`preview.${kind}.source`), [target]: t('preview.target') }}
    />
  );
}

/** Says when the sides are the same, or when neither is in the language that it is taken for. */
function SidesCaution({
  preview: {
    guessed: { from, to },
    languages,
    isIdentical,
  },
  onLanguages,
}: {
  preview: PairsPreview;
  onLanguages: (languages: Languages) => void;
}): ReactNode {
  if (isIdentical) return <Caution>{t('preview.identicalSides')}</Caution>;
  if (!from || !to || sameLanguage(from, to)) return null;
  if (sameLanguage(from, languages.from) || sameLanguage(to, languages.to)) return null;
  const names = { source: languageName(from), target: languageName(to) };
  if (sameLanguage(from, languages.to) && sameLanguage(to, languages.from))
    return <Caution>{t('preview.swappedSides', names)}</Caution>;
  return (
    <Caution>
      {t('preview.otherLanguages', names)}{' '}
      <TextButton look="link" label={t('preview.useLanguages')} onClick={() => onLanguages({ from, to })} />
    </Caution>
  );
}

/** The preview of an import, with the fields that change how it is read. */
export function PairsImportFields({ state }: { state: PairsImport }): ReactNode {
  const { kind, preview, languages, reading, change } = state;
  const { value } = preview;

  const columns = value?.columns && (reading.columns ?? value.columns);
  return (
    <>
      {value ? <Rows kind={kind} preview={value} /> : <NoPreview {...preview} />}
      {value && (
        <div className="buttons">
          {columns && (
            <CheckField
              label={t('preview.hasHeader')}
              checked={columns.hasHeader}
              onChange={(hasHeader) =>
                change({ reading: { ...reading, columns: { ...columns, hasHeader } } })
              }
            />
          )}
          <span className="spacer" />
          <span className="muted">{t(`preview.${kind}.count`, { count: value.count })}</span>
        </div>
      )}
      {value && value.leftOut.length > 0 && (
        <p className="hint">
          {t(value.isKept ? 'memory.keptAside' : 'memory.leftOut', {
            what: value.leftOut.map(say).join(', '),
          })}
        </p>
      )}
      {value?.areColumnsInDoubt ? (
        <Caution>
          {t('memory.columnsInDoubt')}{' '}
          <TextButton
            look="link"
            label={t('memory.useColumns')}
            onClick={() => change({ reading: { ...reading, columns } })}
          />
        </Caution>
      ) : (
        value && <SidesCaution preview={value} onLanguages={(chosen) => change({ chosen })} />
      )}
      <LanguagesFields value={languages} onChange={(chosen) => change({ chosen })} />
      <div className="field-row">
        {(value ? value.encoding : preview.error) && (
          <EncodingField
            value={reading.encoding}
            detected={value?.encoding}
            onChange={(encoding) => change({ reading: { ...reading, encoding } })}
          />
        )}
        {value?.columns && <ColumnFields state={state} preview={value} />}
      </div>
    </>
  );
}
