import { Download, Plus, Trash2, Upload } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { TextRef } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { pickFile, readUpload, saveDownload } from '../../api/files.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { ErrorLine } from '../../components/feedback/ErrorLine.tsx';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { languageName } from '../../components/forms/languages.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { describeFailure } from '../../state/notice.ts';

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

interface Props {
  readonly text: TextRef;
  readonly language: string;
  readonly onClose: () => void;
}

/** The project's own words in a language: those that it lists as right, and those that it ignores. */
export function OwnWordsDialog({ text, language, onClose }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState(0);
  const [outcome, setOutcome] = useState<{ text: string; isError?: boolean } | null>(null);
  const attempt = (work: () => Promise<string | void>): void =>
    void work().then(
      (told) => setOutcome(told ? { text: told } : null),
      (failure: unknown) => setOutcome({ text: describeFailure(failure), isError: true }),
    );

  const typed = search.split(/[\s,;]+/).filter(Boolean);
  const add = (): void =>
    attempt(async () => {
      if (typed.length > 0) await call('spelling.keep', { text, words: typed, kind: 'listed' });
      setSearch('');
      setSelected(0);
    });
  const move = (by: number): void =>
    attempt(async () => {
      const { total } = await call('spelling.ownWords', { text, search, offset: 0, limit: 1 });
      setSelected((index) => clampIndex(index + by, total));
    });
  const remove = (): void =>
    attempt(async () => {
      const { items, total } = await call('spelling.ownWords', { text, search, offset: selected, limit: 1 });
      if (items[0]) await call('spelling.forget', { text, word: items[0].word });
      setSelected(clampIndex(selected, total - 1));
    });
  const importFile = (file: File): void =>
    attempt(async () => {
      const { added, leftOut } = await call('spelling.importList', { text, file: await readUpload(file) });
      return [t('spelling.keptAll.listed', { count: added }), ...leftOut.map(say)].join(' ');
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    const isTyping = event.target instanceof HTMLInputElement;
    if (event.key in STEPS) move(STEPS[event.key]!);
    else if (event.key === 'Enter' && isTyping) add();
    else if (event.key === 'Delete' && !isTyping) remove();
    else return;
    event.preventDefault();
  };

  return (
    <FormDialog
      title={t('spelling.ownWords.title', { language: languageName(language) })}
      action={t('common.close')}
      onClose={onClose}
    >
      <div className="stack own-words" onKeyDown={onKeyDown}>
        <Field label={t('spelling.ownWords.field')} hint={t('spelling.ownWords.hint')}>
          {(control) => (
            <input
              {...control}
              autoFocus
              lang={language}
              value={search}
              onChange={({ target }) => {
                setSearch(target.value);
                setSelected(0);
              }}
            />
          )}
        </Field>
        <PagedList
          method="spelling.ownWords"
          args={{ text, search }}
          label={t('spelling.ownWords.list')}
          className=""
          rowHeight={28}
          selected={selected}
          empty={t(search ? 'spelling.ownWords.noMatches' : 'spelling.ownWords.none')}
          onSelect={setSelected}
        >
          {({ word, kind }) => (
            <>
              <span className="clip" lang={language}>
                {word}
              </span>
              {kind === 'ignored' && <span className="count">{t('spelling.ownWords.ignored')}</span>}
            </>
          )}
        </PagedList>
      </div>
      <div className="buttons">
        <TextButton
          icon={Plus}
          label={t('spelling.ownWords.add')}
          disabled={typed.length === 0}
          onClick={add}
        />
        <TextButton icon={Trash2} label={t('spelling.ownWords.remove')} onClick={remove} />
        <span className="spacer" />
        <TextButton
          icon={Upload}
          label={t('spelling.ownWords.import')}
          onClick={() => pickFile(importFile)}
        />
        <TextButton
          icon={Download}
          label={t('common.export')}
          onClick={() => attempt(async () => saveDownload(await call('spelling.exportWords', { text })))}
        />
      </div>
      {outcome &&
        (outcome.isError ? (
          <ErrorLine>{outcome.text}</ErrorLine>
        ) : (
          <p className="muted" role="status">
            {outcome.text}
          </p>
        ))}
    </FormDialog>
  );
}
