import type { ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { useAsyncResult } from '../api/use-async-result.ts';
import { Sheet } from './Sheet.tsx';

type Notices = readonly { readonly title: string; readonly text: string }[];

/** scripts/licences.ts writes this module once the bundles are known, so it is no part of them. */
const ADDRESS = new URL('assets/licences.js', document.baseURI).href;

async function load(address: string): Promise<{ packages: Notices; standard: Notices }> {
  return (await import(/* @vite-ignore */ address)).default;
}

function list(notices: Notices): ReactNode {
  return notices.map(({ title, text }) => (
    <details key={title} className="licence">
      <summary>{title}</summary>
      <pre>{text}</pre>
    </details>
  ));
}

/** The licences of all that comes with the app. */
export function Licences(): ReactNode {
  const { value, error } = useAsyncResult(ADDRESS, load);
  return (
    <Sheet title={t('licences.title')} hint={t(error ? 'licences.unavailable' : 'licences.intro')}>
      {value && (
        <>
          {list(value.packages)}
          <h3>{t('licences.standard')}</h3>
          {list(value.standard)}
        </>
      )}
    </Sheet>
  );
}
