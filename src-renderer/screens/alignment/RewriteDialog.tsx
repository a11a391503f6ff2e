import { useState, type ReactNode } from 'react';
import type { LinkRow, PairSummary, Side } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { filledLines } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { languageName } from '../../components/forms/languages.ts';

interface Props {
  readonly pair: PairSummary;
  readonly index: number;
  readonly sentences: LinkRow['sentences'];
  readonly onClose: () => void;
}

/** A link's sentences as lines of text: breaking a line splits a sentence, and joining two lines joins two. */
export function RewriteDialog({ pair, index, sentences, onClose }: Props): ReactNode {
  const [start] = useState({
    source: sentences.source.join('\n\n'),
    target: sentences.target.join('\n\n'),
  });
  const [texts, setTexts] = useState(start);
  const box = (side: Side, language: string): ReactNode => (
    <TextField
      label={t(`alignment.side.${side}`, { language: languageName(language) })}
      rows={12}
      language={language}
      spellCheck={false}
      autoFocus={side === (sentences.source.length > 0 ? 'source' : 'target')}
      disabled={sentences[side].length === 0}
      value={texts[side]}
      onChange={(text) => setTexts({ ...texts, [side]: text })}
    />
  );
  return (
    <FormDialog
      title={t('alignment.rewrite.title')}
      action={t('common.apply')}
      wide
      multiline
      hasChanges={texts !== start}
      onSubmit={() =>
        call('alignment.rewrite', {
          id: pair.id,
          index,
          source: filledLines(texts.source),
          target: filledLines(texts.target),
        })
      }
      onClose={onClose}
    >
      <div className="columns">
        {box('source', pair.from)}
        {box('target', pair.to)}
      </div>
      <p className="hint">{t('alignment.rewrite.hint')}</p>
    </FormDialog>
  );
}
