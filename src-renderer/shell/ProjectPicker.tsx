import { CornerLeftUp, FileText, Folder } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { t } from '../../src-messages/index.ts';
import { bridge } from '../api/bridge.ts';
import { call, unwrap } from '../api/call.ts';
import { useApi } from '../api/queries.ts';
import { inTurn, mayLeaveProject } from '../api/saving.ts';
import { Field } from '../components/Field.tsx';
import { FormDialog } from '../components/FormDialog.tsx';

type Purpose = 'open' | 'create';

const usePicker = create<{ purpose: Purpose | null }>(() => ({ purpose: null }));

export function openProject(path: string): void {
  inTurn(() => mayLeaveProject() && call('app.openProject', { path }));
}

/** Asks for a project's file: in the system's dialog, or in ours where a browser would not tell the path. */
export function chooseProject(purpose: Purpose): void {
  inTurn(async () => {
    if (!mayLeaveProject()) return;
    if (!bridge.files) return usePicker.setState({ purpose });
    const path = unwrap(await bridge.files.pickProject(purpose));
    if (path) await call(`app.${purpose}Project`, { path });
  });
}

function PickerDialog({ purpose }: { purpose: Purpose }): ReactNode {
  const [wanted, setWanted] = useState<string>();
  const [name, setName] = useState('');
  const answer = useApi('app.folder', { path: wanted });
  // A folder that cannot be read leaves the last one on show.
  const [folder, setFolder] = useState(answer);
  if (answer && answer !== folder) setFolder(answer);
  const parent = folder?.parent;

  return (
    <FormDialog
      title={t(`picker.${purpose}.title`)}
      action={t(`picker.${purpose}.action`)}
      canSubmit={name.trim() !== ''}
      onSubmit={() => call(`app.${purpose}Project`, { path: name, folder: folder?.path })}
      onClose={() => usePicker.setState({ purpose: null })}
    >
      <Field label={t('picker.name')} hint={t('picker.hint')}>
        {(control) => (
          <input {...control} autoFocus value={name} onChange={(event) => setName(event.target.value)} />
        )}
      </Field>
      <fieldset className="field">
        <legend className="clip">{t('picker.folder', { path: folder?.path ?? '' })}</legend>
        <div className="folder">
          {parent && (
            <button type="button" className="quiet" onClick={() => setWanted(parent)}>
              <CornerLeftUp />
              {t('picker.up')}
            </button>
          )}
          {folder?.projects.map((project) => (
            <button
              key={project.path}
              type="button"
              className="quiet"
              aria-pressed={project.name === name}
              disabled={purpose === 'create'}
              onClick={() => setName(project.name)}
              onDoubleClick={(event) => event.currentTarget.form?.requestSubmit()}
            >
              <FileText />
              {project.name}
            </button>
          ))}
          {folder?.folders.map((child) => (
            <button key={child.path} type="button" className="quiet" onClick={() => setWanted(child.path)}>
              <Folder />
              {child.name}
            </button>
          ))}
        </div>
      </fieldset>
    </FormDialog>
  );
}

export function ProjectPicker(): ReactNode {
  const { purpose } = usePicker();
  return purpose && <PickerDialog purpose={purpose} />;
}
