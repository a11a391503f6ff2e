import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createApi } from '../../src-main/api/api.ts';
import { installation, root } from '../../src-main/hosts/installation.ts';
import { findDamage } from '../../src-main/store/damage.ts';
import { say } from '../../src-messages/index.ts';
import { inspect } from './project-file.ts';
import { STORY } from './texts.ts';
import { reuseThreads } from './warm-threads.ts';

/** The tasks as they ship. Run from source, every thread would also have to strip the types of all that it loads. */
const BUILT_TASKS = join(root, 'out', 'main', 'task-thread.js');

export const EN_RU = { from: 'en', to: 'ru' };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'slovnik-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const upload = (name, content) => ({ name, base64: Buffer.from(content).toString('base64') });

export const textOf = ({ base64 }) => Buffer.from(base64, 'base64').toString();

/** The real API on a scratch folder. A problem is thrown as the words that the user would read. */
export function startApi(home = scratchFolder(), onEvent = undefined) {
  // A thread counts progress from its own start, so a test that listens needs fresh ones.
  if (!onEvent) reuseThreads();
  const api = createApi({ ...installation, home, taskScript: BUILT_TASKS }, (event) => onEvent?.(event));
  onTestFinished(() => api.close());
  const call = async (method, args = {}) => {
    const answer = await api.call(method, args);
    if ('problem' in answer) throw new Error(say(answer.problem));
    return answer.value;
  };
  return { home, call, close: () => api.close() };
}

export async function startProject(onEvent, { isDamaging = false } = {}) {
  const { home, call, close } = startApi(undefined, onEvent);
  const path = join(home, 'test.slovnik');
  await call('app.createProject', { path });
  // A false alarm of the check on opening would make a project read-only, so whatever a test has done must pass it.
  onTestFinished(() => {
    close();
    if (!isDamaging && existsSync(path)) expect(inspect(path, findDamage)).toBeUndefined();
  });
  return {
    home,
    path,
    call,
    close,
    async reopen() {
      await call('app.closeProject');
      await call('app.openProject', { path });
    },
    undo: () => call('history.step', { direction: 'undo' }),
    redo: () => call('history.step', { direction: 'redo' }),
    addTexts: ({ en, ru } = STORY, presplit = false) =>
      call('alignment.add', {
        title: 'Story',
        source: { file: upload('story.en.txt', en), language: 'en' },
        target: { file: upload('story.ru.txt', ru), language: 'ru' },
        presplit,
      }),
    rows: async (id) => (await call('alignment.rows', { id, offset: 0, limit: 1000 })).items,
  };
}
