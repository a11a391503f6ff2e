import { CornerLeftUp, FileText, Folder } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PickPurpose, ProjectFile } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { Failure } from '../api/call.ts';
import { useApi } from '../api/queries.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { CheckField } from '../components/forms/CheckField.tsx';
import { Field } from '../components/forms/Field.tsx';
import { FormDialog, STAY_OPEN } from '../components/forms/FormDialog.tsx';
import { createProject, openOrOfferBackups, saveCopy, usePicker } from './project-files.ts';

function PickerDialog({ purpose, suggested }: { purpose: PickPurpose; suggested: string }): ReactNode {
  const [wanted, setWanted] = useState<string>();
  const { withoutHistory } = usePicker();
  const [name, setName] = useState(suggested);
  const result = useApi('app.folder', { path: wanted, of: purpose === 'copy' ? 'copies' : 'projects' });
  // A folder that cannot be read leaves the last one shown.
  const [folder, setFolder] = useState(result);
  if (result && result !== folder) setFolder(result);
  const parent = folder?.parent;

  /** The place at which a copy was refused because a file is there. Asking for it again replaces that file. */
  const [taken, setTaken] = useState<string>();
  const place = { path: name, folder: folder?.path };
  const replace = taken === JSON.stringify(place);
  const submit = async (): Promise<unknown> => {
    if (purpose === 'open') return openOrOfferBackups(place);
    if (purpose === 'create') return (await createProject(place)) || STAY_OPEN;
    return saveCopy({ ...place, replace }, withoutHistory).catch((error: unknown) => {
      if (error instanceof Failure && error.id === 'copy.exists') setTaken(JSON.stringify(place));
      throw error;
    });
  };

  return (
    <FormDialog
      title={t(`picker.${purpose}.title`)}
      action={t(replace ? 'picker.replace' : `picker.${purpose}.action`)}
      canSubmit={name.trim() !== ''}
      onSubmit={submit}
      onClose={() => usePicker.setState({ purpose: null })}
    >
      <Field label={t('picker.name')} hint={t('picker.hint')}>
        {(control) => (
          <input
            {...control}
            autoFocus
            onFocus={({ target }) => target.select()}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
      </Field>
      <fieldset className="field">
        <legend className="clip">{t('picker.folder', { path: folder?.path ?? '' })}</legend>
        <div className="folder">
          {parent && (
            <TextButton
              look="quiet"
              icon={CornerLeftUp}
              label={t('picker.up')}
              onClick={() => setWanted(parent)}
            />
          )}
          {folder?.projects.map((project) => (
            <button
              key={project.path}
              type="button"
              className="quiet"
              aria-pressed={project.name === name}
              disabled={purpose === 'create'}
              onClick={() => setName(project.name)}
              onDoubleClick={(event) => purpose === 'open' && event.currentTarget.form?.requestSubmit()}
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
      {purpose === 'copy' && (
        <CheckField
          label={t('projectFile.withoutHistory')}
          hint={t('projectFile.withoutHistory.hint')}
          checked={withoutHistory}
          onChange={(checked) => usePicker.setState({ withoutHistory: checked })}
        />
      )}
    </FormDialog>
  );
}

export function ProjectPicker({ project }: { project: ProjectFile | null }): ReactNode {
  const { purpose } = usePicker();
  const suggested = purpose === 'copy' && project ? t('copy.name', { name: project.name }) : '';
  return purpose && <PickerDialog purpose={purpose} suggested={suggested} />;
}
