import { Plus, Trash2, X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Article, Subentry } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { enqueue, useSaving } from '../../../api/saving.ts';
import { Keys } from '../../../components/commands/CommandBar.tsx';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import { focusMainList } from '../../../components/commands/shortcuts.ts';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { ErrorLine } from '../../../components/feedback/ErrorLine.tsx';
import { acceptDraft } from '../actions.ts';
import { useDictionaryView, type Draft } from '../view.ts';
import { ArticleFields } from './ArticleFields.tsx';
import {
  changeDraft,
  closeDraft,
  isUnsaved,
  patchDraft,
  saveDraft,
  splitOffSense,
  writeUnsaved,
} from './draft.ts';
import { newSense } from './senses.ts';

const KINDS = ['idiom', 'derived'] as const;

function leave(how: () => void): void {
  focusMainList();
  how();
}

/** The fields of the entry being edited. Whatever is typed is saved at once. */
export function EntryEditor({ draft }: { draft: Draft }): ReactNode {
  const { article, languages, key } = draft;
  const { subentries = [] } = article;
  const hasFailed = useSaving(({ failed }) => failed) && isUnsaved(draft);
  const change = (fields: Partial<Article>): void => {
    const now = useDictionaryView.getState().draft;
    if (now?.id !== draft.id) return;
    const changed = { ...now.article, ...fields };
    if (now.key === undefined && 'headword' in fields) patchDraft({ article: changed });
    else changeDraft(changed);
  };
  const addSubentry = (kind: Subentry['kind']): void =>
    change({
      subentries: [
        ...subentries,
        { id: crypto.randomUUID(), kind, headword: '', labels: [], notes: [], senses: [newSense()] },
      ],
    });
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const target = event.target as Element;
    // A menu's keys pass through here too, though it is drawn elsewhere.
    if (!event.currentTarget.contains(target)) return;
    const accepts = event.key === 'Enter' && (target.matches('input') || event.ctrlKey || event.metaKey);
    if (!accepts && event.key !== 'Escape') return;
    event.preventDefault();
    leave(accepts ? acceptDraft : closeDraft);
  };

  return (
    <section className="pane" aria-label={t('editor.region')} onKeyDown={onKeyDown}>
      <div className="pane-head">
        <span className="hint clip">{t('editor.savedAsTyped')}</span>
        <span className="spacer" />
        <span title={t('editor.stress')}>
          {/* Only this way does the mark join the field's own undo stack. */}
          <Button
            className="quiet"
            aria-label={t('editor.stress')}
            preventFocusOnPress
            onPress={() => document.execCommand('insertText', false, '\u0301')}
          >
            á
          </Button>
        </span>
        <button type="button" className="quiet" onClick={() => leave(acceptDraft)}>
          <Keys keys="Enter" />
          {t('editor.done')}
        </button>
        <IconButton icon={X} label={t('editor.close')} keys="Escape" onPress={() => leave(closeDraft)} />
      </div>
      <div className="entry-editor">
        {hasFailed && (
          <div className="buttons">
            <ErrorLine>{t('editor.unsaved')}</ErrorLine>
            <TextButton label={t('editor.saveAgain')} onClick={() => enqueue(writeUnsaved)} />
          </div>
        )}
        <ArticleFields
          article={article}
          languages={languages}
          focus={key === undefined ? 'headword' : 'translations'}
          onChange={change}
          onHeadwordBlur={() => key === undefined && saveDraft(draft)}
          onSenseFocus={(sense) => patchDraft({ sense })}
          onSplitOff={splitOffSense}
        />
        {subentries.map((subentry, index) => (
          <section className="subentry" key={subentry.id ?? index} aria-label={t(`editor.${subentry.kind}`)}>
            <header>
              <h3>{t(`editor.${subentry.kind}`)}</h3>
              <span className="spacer" />
              <IconButton
                icon={Trash2}
                label={t('editor.removeSubentry')}
                onPress={() => change({ subentries: subentries.toSpliced(index, 1) })}
              />
            </header>
            <ArticleFields
              article={subentry}
              languages={languages}
              focus={subentry.headword ? undefined : 'headword'}
              onChange={(fields) =>
                change({ subentries: subentries.with(index, { ...subentry, ...fields }) })
              }
            />
          </section>
        ))}
        <div className="editor-actions">
          {KINDS.map((kind) => (
            <TextButton
              key={kind}
              look="link"
              icon={Plus}
              label={t(`editor.add.${kind}`)}
              onClick={() => addSubentry(kind)}
            />
          ))}
        </div>
      </div>
    </section>
  );
}
