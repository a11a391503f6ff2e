import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { Waiting } from '../../components/feedback/Waiting.tsx';
import { notify } from '../../state/notice.ts';
import { Segmented } from './Segmented.tsx';
import { useWordsView } from './view.ts';

export const PASTE_BOX = 'text-to-segment';

/** In characters. Each link is a button, and more of them would slow typing down. */
const MOST_SHOWN = 5000;

function beginning(text: string): string {
  return text.length <= MOST_SHOWN ? text : text.slice(0, MOST_SHOWN).replace(/\s\S{0,40}$/, '');
}

export function SegmentPane({ language }: { language: string }): ReactNode {
  const pasted = useWordsView((view) => view.pasted);
  const hasText = pasted.trim() !== '';
  const segmented = useApi('words.segment', { language, text: beginning(pasted) }, { keep: true });
  const declare = (word: string, status: 'accepted' | 'rejected'): void =>
    enqueue(async () => {
      await call('words.declare', { language, word, status });
      notify(t(`words.declared.${status}`, { word }));
    });
  const save = async (): Promise<void> =>
    saveDownload(await call('words.exportSegmented', { language, text: pasted }));

  return (
    <div className="entry stack segment-pane">
      <div className="field">
        <div className="segment-head">
          <label htmlFor={PASTE_BOX}>{t('words.segment.text')}</label>
          <TextButton
            look="quiet"
            icon={Download}
            label={t('words.segment.save')}
            disabled={!hasText}
            onClick={() => inBackground(save)}
          />
        </div>
        <textarea
          id={PASTE_BOX}
          rows={4}
          lang={language}
          spellCheck={false}
          placeholder={t('words.segment.prompt')}
          value={pasted}
          onChange={({ target }) => useWordsView.setState({ pasted: target.value })}
          onKeyDown={({ key }) => key === 'Escape' && focusMainList()}
        />
      </div>
      {hasText && !segmented?.text && <Waiting label={t('words.segment.waiting')} />}
      {hasText && segmented?.text && (
        <>
          <p className="hint">{t('words.segment.legend')}</p>
          {pasted.length > MOST_SHOWN && (
            <p className="warning">{t('words.segment.cut', { count: MOST_SHOWN })}</p>
          )}
          <Segmented segmented={segmented} language={language} onDeclare={declare} />
        </>
      )}
    </div>
  );
}
