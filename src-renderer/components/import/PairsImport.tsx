import { type ReactNode } from 'react';
import type { Languages, PairsPreview } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { sayWithLanguageNames } from '../../../src-messages/languages.ts';
import { TextButton } from '../commands/TextButton.tsx';
import { languageName, sameLanguage } from '../forms/languages.ts';
import { SelectField } from '../forms/SelectField.tsx';
import { EncodingField } from './EncodingField.tsx';
import { LanguagesFields } from './ImportFields.tsx';
import { Caution, NoPreview } from './PreviewNotes.tsx';
import { columnOptions, TablePreview } from './TablePreview.tsx';
import type { PairsImport } from './use-pairs-import.ts';

function ColumnFields({ state, preview }: { state: PairsImport; preview: PairsPreview }): ReactNode {
  const columns = state.reading.columns ?? preview.columns!;

  const choose = (change: Partial<typeof columns>): void =>
    state.change({ reading: { ...state.reading, columns: { ...columns, ...change } } });
  const field = (side: 'source' | 'target', other: 'source' | 'target'): ReactNode => (
    <SelectField
      label={t(`preview.${state.kind}.${side}.column`)}
      options={columnOptions(preview.rows, columns.hasHeader)}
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
      {value ? (
        <TablePreview
          rows={value.rows}
          hasHeader={columns?.hasHeader}
          chosen={{
            [columns?.source ?? 0]: t(`preview.${kind}.source`),
            [columns?.target ?? 1]: t('preview.target'),
          }}
          count={t(`preview.${kind}.count`, { count: value.count })}
          onHeader={(hasHeader) => change({ reading: { ...reading, columns: { ...columns!, hasHeader } } })}
        />
      ) : (
        <NoPreview {...preview} />
      )}
      {value && value.leftOut.length > 0 && (
        <p className="hint">
          {t(value.isKept ? 'memory.keptAside' : 'memory.leftOut', {
            what: value.leftOut.map(sayWithLanguageNames).join(', '),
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
