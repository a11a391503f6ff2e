import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { useAsyncResult } from '../api/use-async-result.ts';
import { IconButton } from '../components/commands/IconButton.tsx';
import { closeOverlay } from './overlay.ts';

type Notices = readonly { readonly title: string; readonly text: string }[];

/** scripts/licences.ts writes this module once the bundles are known, so it is no part of them. */
const ADDRESS = new URL('assets/licences.js', document.baseURI).href;

async function load(address: string): Promise<{ packages: Notices; standard: Notices }> {
  return (await import(/* @vite-ignore */ address)).default;
}

function list(notices: Notices): ReactNode {
  return notices.map(({ title, text }) => (
    <details key={title}>
      <summary>{title}</summary>
      <pre>{text}</pre>
    </details>
  ));
}

/** The licences of all that comes with the app. */
export function Licences(): ReactNode {
  const { value, error } = useAsyncResult(ADDRESS, load);
  return (
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={closeOverlay}>
      <Modal className="modal sheet licences">
        <Dialog className="dialog">
          <header>
            <Heading slot="title">{t('licences.title')}</Heading>
            <span className="spacer" />
            <IconButton icon={X} label={t('common.close')} keys="Escape" onPress={closeOverlay} />
          </header>
          <div className="sheet-sections">
            <p className="muted">{t(error ? 'licences.unavailable' : 'licences.intro')}</p>
            {value && (
              <>
                {list(value.packages)}
                <h3>{t('licences.standard')}</h3>
                {list(value.standard)}
              </>
            )}
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
