import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground } from '../../api/saving.ts';
import { useCommands } from '../../components/commands/commands.ts';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { Caution } from '../../components/import/PreviewNotes.tsx';
import { notify } from '../../state/notice.ts';

/** Offers to align pairs of paragraphs sentence by sentence. The command is there for any text pair. */
export function ParagraphsNotice({ id }: { id: number }): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  const [isAligning, setAligning] = useState(false);
  const holdsParagraphs = useApi('memory.holdsParagraphs', { id }, { keep: true });
  const run = (): void =>
    inBackground(async () => {
      if (isAligning) return;
      setAligning(true);
      const result = await call('memory.alignSentences', { id }).finally(() => setAligning(false));
      if (result.divided === 0) setDismissed(true);
      notify(t('memory.aligned', result));
    });
  useCommands([{ label: t('memory.alignSentences'), keys: ['Shift+S'], run }]);
  if (isDismissed || !holdsParagraphs) return null;
  return (
    <div className="parts-notice">
      <Caution>{t('memory.holdsParagraphs')}</Caution>
      <TextButton label={t('memory.alignSentences')} disabled={isAligning} onClick={run} />
      <IconButton icon={X} label={t('common.dismiss')} onPress={() => setDismissed(true)} />
    </div>
  );
}
