import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Outline } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground } from '../../api/saving.ts';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { Caution } from '../../components/import/PreviewNotes.tsx';
import { notify } from '../../state/notice.ts';
import { showPair } from './view.ts';

/** Tells of links between unrelated passages, and offers to divide texts whose parts stand in different orders. */
export function PartsNotice({ id, outline }: { id: number; outline: Outline }): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  const [isDividing, setDividing] = useState(false);
  const enabled = outline.mayBeReordered && !isDismissed;
  const found = useApi('parts.count', { id }, { enabled });
  const count = enabled ? (found ?? 0) : 0;
  if (isDismissed || (count === 0 && outline.unrelated === 0)) return null;

  const divide = async (): Promise<void> => {
    setDividing(true);
    const { ids, parts, lostDecisions } = await call('parts.divide', { id }).finally(() =>
      setDividing(false),
    );
    showPair(ids[0]!, true);
    notify(t('parts.divided', { parts, lostDecisions }));
  };
  return (
    <div className="parts-notice">
      <Caution>{count > 0 ? t('parts.found') : t('parts.unrelated', { count: outline.unrelated })}</Caution>
      {count > 0 && (
        <TextButton label={t('parts.divide')} disabled={isDividing} onClick={() => inBackground(divide)} />
      )}
      <IconButton icon={X} label={t('common.dismiss')} onPress={() => setDismissed(true)} />
    </div>
  );
}
