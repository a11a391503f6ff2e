import { FileText, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { pickFiles } from '../../api/files.ts';
import { LanguageField } from '../forms/LanguageField.tsx';
import { takeDropped } from './folders.ts';

interface ZoneProps {
  readonly title: string;
  readonly prompt: string;
  readonly files: readonly File[];
  readonly autoFocus?: boolean;
  /** Set to get the files inside dropped folders. */
  readonly takesFolders?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function DropZone({ title, prompt, files, autoFocus, takesFolders, onFiles }: ZoneProps): ReactNode {
  return (
    <button
      type="button"
      className={files.length > 0 ? 'drop-zone filled' : 'drop-zone'}
      autoFocus={autoFocus}
      onClick={() => pickFiles(onFiles)}
      onDrop={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (takesFolders) takeDropped(event.dataTransfer, onFiles);
        else onFiles([...event.dataTransfer.files]);
      }}
    >
      {files.length > 0 ? <FileText /> : <Upload />}
      <strong>{title}</strong>
      <span className="muted">{files.map(({ name }) => name).join(', ') || prompt}</span>
    </button>
  );
}

export function LanguagesFields({
  value,
  onChange,
}: {
  value: Languages;
  onChange: (languages: Languages) => void;
}): ReactNode {
  return (
    <div className="columns">
      {(['from', 'to'] as const).map((side) => (
        <div className="stack" key={side}>
          <LanguageField
            label={t(`common.${side}`)}
            value={value[side]}
            onChange={(code) => onChange({ ...value, [side]: code })}
          />
        </div>
      ))}
    </div>
  );
}
