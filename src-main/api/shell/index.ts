import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { Problem } from '../../engines/problem.ts';
import { DICTIONARY_FORMATS } from '../../formats/dictionaries/formats.ts';
import { listPacks } from '../../resources/packs.ts';
import { checkReplaceable, replaceFile } from '../../store/copies.ts';
import { Project } from '../../store/project.ts';
import { isSameFile } from '../../store/system.ts';
import type { Handlers } from '../context.ts';
import type { FolderKind } from '../contract.ts';
import type { Workspace } from '../workspace.ts';
import { existingProjectPath, listFolder, newProjectPath, projectFile } from './folders.ts';
import { preferenceHandlers } from './preferences.ts';
import { buildSample, samplePath } from './sample.ts';
import { Settings } from './settings.ts';

const RECENT_PROJECTS = 10;

export function shellHandlers(workspace: Workspace): Handlers<'app' | 'history'> {
  const { home, resources } = workspace.installation;
  const settings = new Settings(home);
  const sample = samplePath(workspace.installation);
  let building: Promise<void> | undefined;
  let backup: string | undefined;

  const recentBut = (path: string): string[] =>
    settings.values.recent.filter((other) => !isSameFile(other, path));
  const isOpen = (path: string): boolean => workspace.file !== undefined && isSameFile(path, workspace.file);
  const rememberFolder = (kind: FolderKind, path: string): void =>
    settings.update({ folders: { ...settings.values.folders, [kind]: path } });
  const adopt = (project: Project): void => {
    if (!isSameFile(project.file, sample)) rememberFolder('projects', dirname(project.file));
    backup = project.backup;
    settings.update({ recent: [project.file, ...recentBut(project.file)].slice(0, RECENT_PROJECTS) });
    workspace.turnTo(project);
  };
  const open = (path: string): void => {
    if (!isOpen(path)) adopt(Project.open(path));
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
    'app.state': () => ({
      theme: settings.values.theme,
      project: workspace.file ? projectFile(workspace.file) : null,
      recent: settings.values.recent.map((path) => ({ ...projectFile(path), missing: !existsSync(path) })),
      jobs: workspace.jobs.list(),
      backup: workspace.file && backup,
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
      if (!replace || !existsSync(file)) return adopt(Project.create(file));
      replaceFile(file, workspace.file, (temporary) => Project.create(temporary).close());
      adopt(Project.open(file));
    },
    'app.saveCopy': async ({ path, folder, replace }) => {
      const file = newProjectPath(path, folder);
      // The store has a better explanation for the open project's own name.
      if (!replace && !isOpen(file) && existsSync(file)) throw new Problem('copy.exists', { file });
      await workspace.project.saveCopy(file);
      rememberFolder('copies', dirname(file));
      return file;
    },
    'app.dismissBackup': () => {
      backup = undefined;
      workspace.changed('app');
    },
    'app.openProject': ({ path, folder }) => open(existingProjectPath(path, folder)),
    'app.openSample': async () => {
      // The sample is a project like any other, so edits made in it are there the next time.
      if (!existsSync(sample))
        await (building ??= buildSample(workspace).finally(() => (building = undefined)));
      open(sample);
    },
    'app.closeProject': () => workspace.turnTo(undefined),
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
