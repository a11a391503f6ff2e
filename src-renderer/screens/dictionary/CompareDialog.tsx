import { useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { Difference, ImportComparison, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { Headword } from './ArticleView.tsx';
import { TextChange } from './TextChange.tsx';

type Choices = ImportComparison['choices'];
type Kind = Difference['kind'];

const KINDS = ['conflict', 'changed', 'added', 'removed'] as const;
const PAGE = 100;

function placeOf({ field, sense, subentry }: Difference): string {
  return [subentry, sense && t('editor.sense', { number: sense }), t('compare.field', { field })]
    .filter(Boolean)
    .join(' · ');
}

interface ListProps {
  readonly id: number;
  readonly kind: Kind;
  readonly languages: Languages;
  readonly isTaken: (difference: Difference) => boolean;
  readonly onToggle: (difference: Difference) => void;
}

function Differences({ id, kind, languages, isTaken, onToggle }: ListProps): ReactNode {
  const [offset, setOffset] = useState(0);
  const { items = [], total = 0 } =
    useApi('dictionaryImport.differences', { id, kind, offset, limit: PAGE }) ?? {};
  return (
    <>
      <ul className="changes" aria-label={t('compare.kind', { kind })}>
        {items.map((difference) => (
          <li key={difference.number}>
            <label className="choice">
              <input type="checkbox" checked={isTaken(difference)} onChange={() => onToggle(difference)} />
              <span>
                <Headword of={difference} language={languages.from} />
                <br />
                <small className="muted">{placeOf(difference)}</small>
              </span>
            </label>
            <TextChange before={difference.mine} after={difference.theirs} />
          </li>
        ))}
      </ul>
      {total > PAGE && (
        <div className="buttons">
          <TextButton
            label={t('compare.previous')}
            disabled={offset === 0}
            onClick={() => setOffset(offset - PAGE)}
          />
          <TextButton
            label={t('compare.next')}
            disabled={offset + PAGE >= total}
            onClick={() => setOffset(offset + PAGE)}
          />
          <span className="muted">
            {t('compare.range', { first: offset + 1, last: offset + items.length, total })}
          </span>
        </div>
      )}
    </>
  );
}

interface Props {
  readonly comparison: ImportComparison;
  readonly onApply: (choices: Choices) => unknown;
  /** Imports the file as another dictionary instead. */
  readonly onSeparate: () => unknown;
  readonly onClose: () => void;
}

/** How a file differs from the dictionary, with a tick on each difference that is to be taken. */
export function CompareDialog({ comparison, onApply, onSeparate, onClose }: Props): ReactNode {
  const { id, languages, ancestor, counts, repeated } = comparison;
  const [take, setTake] = useState(comparison.choices.take);
  const [except, setExcept] = useState<readonly Difference[]>([]);
  const [isSeparate, setSeparate] = useState(false);
  const isException = (difference: Difference): boolean =>
    except.some(({ number }) => number === difference.number);
  const taken = (kind: Kind): number => {
    const exceptions = except.filter((one) => one.kind === kind).length;
    return take[kind] ? counts[kind] - exceptions : exceptions;
  };
  const kinds = KINDS.filter((kind) => counts[kind] > 0);
  return (
    <FormDialog
      title={t('compare.title')}
      action={
        isSeparate
          ? t('common.import')
          : t('compare.action', { count: KINDS.reduce((sum, kind) => sum + taken(kind), 0) })
      }
      wide
      hasChanges={except.length > 0}
      onSubmit={() =>
        isSeparate ? onSeparate() : onApply({ take, except: except.map(({ number }) => number) })
      }
      onClose={onClose}
    >
      <p>
        {ancestor ? t('compare.ancestor', { ancestor }) : t('compare.noAncestor')}{' '}
        {t('compare.repeated', { count: repeated })}
      </p>
      {!isSeparate && (
        <Tabs className="stack">
          <TabList className="pane-head tabs" aria-label={t('compare.title')}>
            {kinds.map((kind) => (
              <Tab key={kind} id={kind} className="tab">
                {t('compare.kind', { kind })}
                <span className="figure">
                  {t('compare.taken', { taken: taken(kind), total: counts[kind] })}
                </span>
              </Tab>
            ))}
          </TabList>
          {kinds.map((kind) => (
            <TabPanel key={kind} id={kind} className="stack">
              <CheckField
                label={t('compare.takeAll')}
                hint={t('compare.hint', { kind })}
                checked={taken(kind) === counts[kind]}
                onChange={(checked) => {
                  setTake({ ...take, [kind]: checked });
                  setExcept(except.filter((one) => one.kind !== kind));
                }}
              />
              <Differences
                id={id}
                kind={kind}
                languages={languages}
                isTaken={(difference) => take[kind] !== isException(difference)}
                onToggle={(difference) =>
                  setExcept(
                    isException(difference)
                      ? except.filter(({ number }) => number !== difference.number)
                      : [...except, difference],
                  )
                }
              />
            </TabPanel>
          ))}
        </Tabs>
      )}
      <CheckField
        label={t('compare.separate')}
        hint={t('compare.separate.hint')}
        checked={isSeparate}
        onChange={setSeparate}
      />
    </FormDialog>
  );
}
