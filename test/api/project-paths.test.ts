import fs from 'node:fs';
import { join, win32 } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { replaceFile } from '../../src-main/store/copies.ts';
import { Project } from '../../src-main/store/project.ts';
import { scratchFolder, startApi, startProject } from '../support/api.ts';

test('a new project replaces a file only when told to', async () => {
  const { call, home } = startApi();
  const path = join(home, 'Old.slovnik');
  expect(await call('app.fileToReplace', { path })).toBe(null);
  fs.writeFileSync(path, 'earlier work');
  expect(await call('app.fileToReplace', { path: 'Old', folder: home })).toBe(path);
  await expect(call('app.createProject', { path })).rejects.toThrow('already exists');
  expect(fs.readFileSync(path, 'utf8')).toBe('earlier work');
  await call('app.createProject', { path, replace: true });
  expect((await call('app.state')).project).toEqual({ path, name: 'Old' });
  expect(fs.readdirSync(home).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('the open project, one that another window holds and a folder are refused before the user is asked', async () => {
  const [own, other] = [await startProject(), await startProject()];
  const [link, folder] = [join(own.home, 'link'), join(own.home, 'folder.slovnik')];
  fs.symlinkSync(own.home, link, 'junction');
  fs.mkdirSync(folder);
  const files = () => [own.path, other.path].map((path) => fs.statSync(path).ino);
  const before = files();
  for (const [path, reason] of [
    [own.path, 'is open now'],
    [join(link, 'test'), 'is open now'],
    [other.path, 'another Slovnik window'],
    [folder, 'is a folder'],
  ]) {
    await expect(own.call('app.fileToReplace', { path })).rejects.toThrow(reason);
    await expect(own.call('app.createProject', { path, replace: true })).rejects.toThrow(reason);
  }
  expect(files()).toEqual(before);
});

test('the old file stays whole when the new one cannot be made', () => {
  const folder = scratchFolder();
  const path = join(folder, 'Old.slovnik');
  fs.writeFileSync(path, 'earlier work');
  const fillDisk = (temporary) => {
    Project.create(temporary).close();
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  };
  expect(() => replaceFile(path, undefined, fillDisk)).toThrow(
    expect.objectContaining({ detail: { id: 'file.diskFull', values: { file: path, code: 'ENOSPC' } } }),
  );
  expect(fs.readdirSync(folder)).toEqual(['Old.slovnik']);
  expect(fs.readFileSync(path, 'utf8')).toBe('earlier work');
});

test('a project is the same one in quotation marks and through a link, and is listed once', async () => {
  const { call, home, path } = await startProject();
  fs.symlinkSync(home, join(home, 'link'), 'junction');
  const linked = join(home, 'link', 'test.slovnik');
  for (const typed of [`"${path}"`, `'${path}' `, linked]) await call('app.openProject', { path: typed });
  await call('app.closeProject');
  await call('app.openProject', { path: linked });
  expect((await call('app.state')).recent).toHaveLength(1);
});

test('Windows paths are read as they are pasted, and compared whatever their case and slashes', async () => {
  vi.resetModules();
  vi.doMock('node:path', () => win32);
  onTestFinished(() => vi.doUnmock('node:path'));
  const { newProjectPath, projectFile } = await import('../../src-main/api/shell/folders.ts');
  const { isSameFile } = await import('../../src-main/store/system.ts');
  const path = 'C:\\Мои словари\\Чехов.slovnik';
  for (const typed of [
    `"${path}"`,
    ` "${path}"\r\n`,
    `\u202a${path}`,
    '"C:/Мои словари/Чехов"',
    'file:///C:/Мои%20словари/Чехов.slovnik',
    '"Чехов"',
  ])
    expect(newProjectPath(typed, 'C:\\Мои словари')).toBe(path);
  expect(newProjectPath('"\\\\server\\share\\A.SLOVNIK"', 'C:\\')).toBe('\\\\server\\share\\A.SLOVNIK');
  for (const name of ['«Чайка»', "'Tis o'", 'Conrad'])
    expect(newProjectPath(name, 'D:\\')).toBe(`D:\\${name}.slovnik`);
  for (const name of ['Чехов: том 1', 'Что делать?', 'aux'])
    expect(() => newProjectPath(name, 'D:\\')).toThrow(
      expect.objectContaining({ detail: { id: 'project.badName', values: { name: `${name}.slovnik` } } }),
    );

  expect(projectFile('C:\\A\\ЧЕХОВ.SLOVNIK').name).toBe('ЧЕХОВ');
  expect(isSameFile(path, 'c:/мои СЛОВАРИ/ЧЕХОВ.SLOVNIK')).toBe(true);
  expect(isSameFile(path, path.replace('C:', 'D:'))).toBe(false);
});
