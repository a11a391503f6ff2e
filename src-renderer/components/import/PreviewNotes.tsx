import './import-preview.css';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { say, t, type Message } from '../../../src-messages/index.ts';
import { ErrorLine } from '../feedback/ErrorLine.tsx';

/** A placeholder while a preview loads, or the reason why there is none. */
export function NoPreview({
  error,
  isPending,
}: {
  error?: string | undefined;
  isPending: boolean;
}): ReactNode {
  if (!error && !isPending) return null;
  return (
    <div className="import-preview blank">
      {error ? <ErrorLine>{error}</ErrorLine> : <p className="muted">{t('preview.reading')}</p>}
    </div>
  );
}

/** Something about the files that the user may not have meant. It never stops the import. */
export function Caution({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="caution" role="status">
      <TriangleAlert />
      <span>{children}</span>
    </p>
  );
}

/** What a reader has left out of the files. */
export function LeftOutNotes({ leftOut }: { leftOut: readonly Message[] }): ReactNode {
  return leftOut.map((message, at) => <Caution key={at}>{say(message)}</Caution>);
}

/** Names the files that came after the first, in a dialog that reads only one. */
export function OnlyFirstFile({ files: [, ...others] }: { files: readonly File[] }): ReactNode {
  return (
    others.length > 0 && (
      <Caution>{t('preview.onlyFirst', { files: others.map(({ name }) => name).join(', ') })}</Caution>
    )
  );
}
