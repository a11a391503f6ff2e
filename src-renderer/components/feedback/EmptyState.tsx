import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { inBackground, mayLeaveProject } from '../../api/saving.ts';
import { TextButton } from '../commands/TextButton.tsx';

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly children: ReactNode;
}

export function openSample(): void {
  inBackground(async () => (await mayLeaveProject()) && call('app.openSample', {}));
}

/** An empty screen: what it is for, what to do next, and the sample. */
export function EmptyState({ icon: Icon, title, text, children }: Props): ReactNode {
  return (
    <section className="empty-state">
      <Icon />
      <h1>{title}</h1>
      <p>{text}</p>
      <div className="buttons">{children}</div>
      <TextButton look="link" label={t('welcome.sample')} onClick={openSample} />
    </section>
  );
}
