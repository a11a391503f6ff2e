import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { IconButton } from '../components/commands/IconButton.tsx';
import { closeOverlay } from './overlay.ts';

/** An overlay that is only to be read. */
export function Sheet(props: { title: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={closeOverlay}>
      <Modal className="modal sheet">
        <Dialog className="dialog">
          <header>
            <Heading slot="title">{props.title}</Heading>
            <span className="muted">{props.hint}</span>
            <span className="spacer" />
            <IconButton icon={X} label={t('common.close')} keys="Escape" onPress={closeOverlay} />
          </header>
          <div className="sheet-sections">{props.children}</div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
