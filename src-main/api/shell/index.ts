import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { DICTIONARY_FORMATS } from '../../formats/dictionaries/formats.ts';
import { listPacks } from '../../resources/packs.ts';
import { checkReplaceable, replaceFile } from '../../store/copies.ts';
import { Project } from '../../store/project.ts';
import { isSameFile } from '../../store/system.ts';
import type { Handlers } from '../context.ts';
import type { FolderKind, ProjectFile } from '../contract.ts';
import type { Workspace } from '../workspace.ts';
import { AutomaticBackups } from './backups.ts';
import { compactingHandlers, type SaveAs } from './compacting.ts';
import type { FileCheck } from './file-check.ts';
import { existingProjectPath, listFolder, newProjectPath, projectFile } from './folders.ts';
import { preferenceHandlers } from './preferences.ts';
import { buildSample, samplePath } from './sample.ts';
import { Settings } from './settings.ts';

const RECENT_PROJECTS = 10;

export function shellHandlers(
  workspace: Workspace,
  check: FileCheck,
): Handlers<'app' | 'history' | 'projectFile' | 'backups'> {
  const { home, resources } = workspace.installation;
  const settings = new Settings(home);
  const sample = samplePath(workspace.installation);
  const backups = new AutomaticBackups(workspace, check, settings);
  let building: Promise<void> | undefined;
  let backup: string | undefined;

  const recentBut = (path: string): string[] =>
    settings.values.recent.filter((other) => !isSameFile(other, path));
  const isOpen = (path: string): boolean => workspace.file !== undefined && isSameFile(path, workspace.file);
  const shown = (path: string): ProjectFile => ({
    ...projectFile(path),
    ...(isSameFile(path, sample) && { name: t('sample.name') }),
  });
  const rememberFolder = (kind: FolderKind, path: string): void =>
    settings.update({ folders: { ...settings.values.folders, [kind]: path } });
  const adopt = (project: Project, isNew = false): void => {
    if (!isSameFile(project.file, sample)) rememberFolder('projects', dirname(project.file));
    backup = project.backup;
    settings.update({ recent: [project.file, ...recentBut(project.file)].slice(0, RECENT_PROJECTS) });
    backups.start();
    check.turnTo(project, isNew);
  };
  const open = async (path: string): Promise<void> => {
    if (!isOpen(path)) await check.open(path, adopt);
  };
  const saveAs: SaveAs = async ({ path, folder, replace }, write) => {
    const file = newProjectPath(path, folder);
    // The store has a better explanation for the open project's own name.
    if (!replace && !isOpen(file) && existsSync(file)) {
      checkReplaceable(file, workspace.file);
      throw new Problem('copy.exists', { file });
    }
    await write(file);
    rememberFolder('copies', dirname(file));
    return file;
  };
  const usualFolder = (kind: FolderKind): string => {
    const { folders } = settings.values;
    const choices = [
      folders[kind],
      folders.projects,
      ...recentBut(sample).map(dirname),
      join(homedir(), 'Documents'),
    ];
    return choices.find((folder) => folder && existsSync(folder)) ?? homedir();
  };

  return {
    ...preferenceHandlers(workspace, settings),
    ...compactingHandlers(workspace, check, saveAs),
    ...backups.handlers(open, () => usualFolder('projects')),
    'app.state': () => ({
      theme: settings.values.theme,
      project: workspace.file ? shown(workspace.file) : null,
      recent: settings.values.recent.map((path) => ({ ...shown(path), missing: !existsSync(path) })),
      jobs: workspace.jobs.list(),
      backup: workspace.file && backup,
      ...(check.isDamaged && { isDamaged: true }),
      ...(workspace.file && backups.failure && { backupFailure: backups.failure }),
    }),
    'app.packs': () => listPacks(resources),
    'app.lexiconFormats': () => DICTIONARY_FORMATS,
    'app.cancelJob': ({ id }) => workspace.jobs.cancel(id),
    'app.folder': ({ path, of }) => listFolder(path ?? usualFolder(of)),
    'app.usualFolder': ({ of }) => usualFolder(of),
    'app.rememberFolder': ({ of, path }) => rememberFolder(of, path),
    'app.fileToReplace': ({ path, folder }) => {
      const file = newProjectPath(path, folder);
      if (!existsSync(file)) return null;
      checkReplaceable(file, workspace.file);
      return file;
    },
    'app.createProject': ({ path, folder, replace }) => {
      const file = newProjectPath(path, folder);
      if (!replace || !existsSync(file)) return adopt(Project.create(file), true);
      replaceFile(file, workspace.file, (temporary) => Project.create(temporary).close());
      adopt(Project.open(file), true);
    },
    'app.saveCopy': (place) => saveAs(place, (file) => workspace.project.saveCopy(file)),
    'app.dismissBackup': () => {
      backup = undefined;
      workspace.changed('app');
    },
    'app.openProject': ({ path, folder }) => open(existingProjectPath(path, folder)),
    'app.openSample': async () => {
      // The sample is a project like any other, so edits made in it are there the next time.
      if (!existsSync(sample))
        await (building ??= buildSample(workspace).finally(() => (building = undefined)));
      await open(sample);
    },
    'app.closeProject': () => check.turnTo(undefined),
    'app.forgetProject': ({ path }) => {
      settings.update({ recent: recentBut(path) });
      workspace.changed('app');
    },
    'history.state': () => {
      const { history } = workspace.project;
      return { undo: history.next('undo') ?? null, redo: history.next('redo') ?? null };
    },
    'history.step': ({ direction }) => workspace.project.history.step(direction) ?? null,
  };
}
