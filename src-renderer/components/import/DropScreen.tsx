import type { ReactNode } from 'react';
import { hasDialog } from '../commands/shortcuts.ts';

interface Props {
  readonly onFiles: (files: File[]) => void;
  readonly children: ReactNode;
}

/** A screen that takes dropped files. React passes it the drops on its dialogs too, which are not meant for it. */
export function DropScreen({ onFiles, children }: Props): ReactNode {
  return (
    <div
      className="screen"
      onDrop={({ dataTransfer: { files } }) => files.length > 0 && !hasDialog() && onFiles([...files])}
    >
      {children}
    </div>
  );
}
