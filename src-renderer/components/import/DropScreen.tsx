import type { ReactNode } from 'react';
import { hasDialog } from '../commands/shortcuts.ts';
import { takeDropped } from './folders.ts';

interface Props {
  readonly onFiles: (files: File[]) => void;
  /** Set to get the files inside dropped folders. */
  readonly takesFolders?: boolean;
  readonly children: ReactNode;
}

/** A screen that takes dropped files. React passes it the drops on its dialogs too, which are not meant for it. */
export function DropScreen({ onFiles, takesFolders, children }: Props): ReactNode {
  return (
    <div
      className="screen"
      onDrop={({ dataTransfer }) => {
        if (dataTransfer.files.length === 0 || hasDialog()) return;
        if (takesFolders) takeDropped(dataTransfer, onFiles);
        else onFiles([...dataTransfer.files]);
      }}
    >
      {children}
    </div>
  );
}
