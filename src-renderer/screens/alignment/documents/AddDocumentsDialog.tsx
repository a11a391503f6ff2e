import { ArrowLeftRight, Folder, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Document, Languages, Side } from '../../../../src-main/api/contract.ts';
import { say, t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { pickFiles } from '../../../api/files.ts';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { JobProgress } from '../../../components/feedback/JobProgress.tsx';
import { labelAndHint } from '../../../components/feedback/label-and-hint.ts';
import { CheckField } from '../../../components/forms/CheckField.tsx';
import { FormDialog } from '../../../components/forms/FormDialog.tsx';
import { pickFolder, takeDropped } from '../../../components/import/folders.ts';
import { LanguagesFields } from '../../../components/import/ImportFields.tsx';
import { NoPreview } from '../../../components/import/PreviewNotes.tsx';
import { notify } from '../../../state/notice.ts';
import { showPair } from '../view.ts';
import { useDocuments, type Chosen, type Documents, type Row } from './use-documents.ts';

const OPENING_LENGTH = 70;

/** A document's name and how it begins. */
function labelOf({ name, text }: Document): string {
  return `${name} · ${text.slice(0, OPENING_LENGTH).replace(/\s+/g, ' ').trim()}`;
}

function SideZone({ side, documents }: { side: Side; documents: Documents }): ReactNode {
  const choose = (files: File[]): void => documents.choose(side, files);
  const count = documents[side].length;
  return (
    <div
      className={count > 0 ? 'drop-zone documents-zone filled' : 'drop-zone documents-zone'}
      role="group"
      aria-label={t(`documents.${side}`)}
      onDrop={({ dataTransfer }) => takeDropped(dataTransfer, choose)}
    >
      <Folder />
      <strong>{t(`documents.${side}`)}</strong>
      <span className="muted clip">
        {count > 0 ? t('common.number', { number: count }) : t('documents.drop')}
      </span>
      <span className="spacer" />
      <TextButton look="link" label={t('documents.pickFolder')} onClick={() => pickFolder(choose)} />
      <TextButton look="link" label={t('documents.pickFiles')} onClick={() => pickFiles(choose)} />
    </div>
  );
}

function PairRow({ row, documents }: { row: Row; documents: Documents }): ReactNode {
  const { source, target, by } = row;
  // Hundreds of lists of hundreds of options are slow to make, so a list is filled when it is reached.
  const [isFilled, setFilled] = useState(false);
  const fill = (): void => flushSync(() => setFilled(true));
  const taken = new Set(isFilled ? documents.rows.map((other) => other.target) : []);
  const options = isFilled
    ? documents.target.toSorted((a, b) => Number(taken.has(a)) - Number(taken.has(b)))
    : target
      ? [target]
      : [];
  const needsLook = by === 'none' || by === 'nameAlone';
  return (
    <tr>
      <td dir="auto" title={labelOf(source)}>
        {labelOf(source)}
      </td>
      <td>
        <select
          aria-label={t('documents.translationOf', { file: source.name })}
          value={target ? documents.target.indexOf(target) : -1}
          onFocus={() => setFilled(true)}
          onPointerDown={fill}
          onChange={(event) => documents.correct(source, documents.target[Number(event.target.value)])}
        >
          <option value={-1}>{t('alignment.unmatched')}</option>
          {options.map((own) => (
            <option key={documents.target.indexOf(own)} value={documents.target.indexOf(own)}>
              {labelOf(own)}
            </option>
          ))}
        </select>
      </td>
      <td
        className={needsLook ? 'warning' : 'muted'}
        title={
          by === 'nameAlone'
            ? t('documents.nameAlone', { source: source.name, target: target!.name })
            : undefined
        }
      >
        {needsLook && <TriangleAlert />}
        {t(`documents.by.${by}`)}
      </td>
    </tr>
  );
}

function Pairs({ documents }: { documents: Documents }): ReactNode {
  const { rows, problems, isPending, error } = documents;
  if (isPending)
    return (
      <div className="import-preview blank document-pairs">
        <JobProgress cancellable={false} />
      </div>
    );
  if (error) return <NoPreview error={error} isPending={false} />;
  const taken = new Set(rows.map(({ target }) => target));
  return (
    <div
      className="import-preview document-pairs"
      role="group"
      aria-label={t('documents.pairs')}
      tabIndex={0}
    >
      {problems.map((problem, k) => (
        <p key={k} className="warning">
          <TriangleAlert />
          {problem}
        </p>
      ))}
      {rows.length === 0 ? (
        <p className="muted">{t('documents.needsBoth')}</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th>{t('addTexts.source')}</th>
              <th>{t('addTexts.target')}</th>
              <th>{t('documents.by')}</th>
            </tr>
          </thead>
          <tbody>
            {documents.target.map(
              (target, k) =>
                !taken.has(target) && (
                  <tr key={k}>
                    <td className="muted">{t('alignment.unmatched')}</td>
                    <td dir="auto" title={labelOf(target)}>
                      {labelOf(target)}
                    </td>
                    <td className="warning">
                      <TriangleAlert />
                      {t('documents.by.none')}
                    </td>
                  </tr>
                ),
            )}
            {rows.map((row, k) => (
              <PairRow key={`row ${k}`} row={row} documents={documents} />
            ))}
          </tbody>
        </table>
      )}
      {[...documents.source, ...documents.target]
        .flatMap(({ notes = [] }) => notes)
        .map((message, k) => (
          <p key={k} className="muted">
            {say(message)}
          </p>
        ))}
    </div>
  );
}

interface Props {
  readonly start: Chosen;
  /** The direction in which the user has been working. */
  readonly usual: Languages;
  readonly onClose: () => void;
}

export function AddDocumentsDialog({ start, usual: given, onClose }: Props): ReactNode {
  const [usual] = useState(given);
  const [presplit, setPresplit] = useState(false);
  const documents = useDocuments(start, usual, presplit);
  const { languages, isPending } = documents;
  const pairs = documents.rows.flatMap(({ title, source, target }) =>
    target ? { title, source, target } : [],
  );
  const counts = {
    pairs: pairs.length,
    unpaired: documents.source.length + documents.target.length - 2 * pairs.length,
    unread: documents.problems.length,
  };
  const submit = async (): Promise<void> => {
    const [pair] = await call('documents.add', { pairs, languages, presplit });
    showPair(pair!, true);
    notify(t('documents.added', { pairs: pairs.length, left: counts.unpaired + counts.unread }));
  };
  return (
    <FormDialog
      title={t('documents.title')}
      action={t('addTexts.action')}
      wide
      canSubmit={pairs.length > 0}
      hasChanges={documents.rows.some(({ by }) => by === 'user')}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="columns">
        <SideZone side="source" documents={documents} />
        <SideZone side="target" documents={documents} />
      </div>
      <LanguagesFields value={languages} onChange={documents.setLanguages} />
      <Pairs documents={documents} />
      <p role="status">{!isPending && documents.rows.length > 0 && t('documents.summary', counts)}</p>
      <div className="buttons">
        <CheckField {...labelAndHint('addTexts.presplit')} checked={presplit} onChange={setPresplit} />
        <span className="spacer" />
        <TextButton look="link" icon={ArrowLeftRight} label={t('addTexts.swap')} onClick={documents.swap} />
      </div>
    </FormDialog>
  );
}
