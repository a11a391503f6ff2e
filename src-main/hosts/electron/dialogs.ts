import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow, type SaveDialogOptions } from 'electron';
import { t } from '../../../src-messages/index.ts';
import type { PickPurpose } from '../../api/contract.ts';
import { PROJECT_EXTENSION } from '../../api/shell/folders.ts';
import { writeOutput } from '../../formats/bytes/output.ts';
import type { Service } from '../service.ts';
import { ask } from './ask.ts';

// Every dialog is given a folder, since without one Electron starts in Downloads each time.

async function pickNewFile(window: BrowserWindow, options: SaveDialogOptions): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
}

export async function pickProject(
  window: BrowserWindow,
  service: Service,
  purpose: PickPurpose,
): Promise<string | null> {
  const folder = await ask(service, 'app.usualFolder', { of: purpose === 'copy' ? 'copies' : 'projects' });
  const options = {
    title: t(`picker.${purpose}.title`),
    buttonLabel: t(`picker.${purpose}.action`),
    filters: [{ name: t('project.fileType'), extensions: [PROJECT_EXTENSION.slice(1)] }],
  };
  if (purpose === 'open') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      defaultPath: folder,
      properties: ['openFile'],
    });
    return filePaths[0] ?? null;
  }
  const { project } = await ask(service, 'app.state', {});
  const name =
    purpose === 'copy' && project ? t('copy.name', { name: project.name }) : t('picker.create.title');
  return pickNewFile(window, { ...options, defaultPath: join(folder, name + PROJECT_EXTENSION) });
}

/** Returns whether the user went on to save. */
export async function saveExport(
  window: BrowserWindow,
  service: Service,
  name: string,
  bytes: Buffer,
): Promise<boolean> {
  const extension = extname(name).slice(1);
  const path = await pickNewFile(window, {
    title: t('common.export'),
    buttonLabel: t('picker.copy.action'),
    defaultPath: join(await ask(service, 'app.usualFolder', { of: 'exports' }), basename(name)),
    // Without a filter, Windows saves a name typed anew with no extension.
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
  });
  if (!path) return false;
  await writeOutput(path, bytes);
  await ask(service, 'app.rememberFolder', { of: 'exports', path: dirname(path) });
  return true;
}
