/**
 * Under Vitest, jobs and residents get their `inProcess` from here (see vitest.config.ts). The API's tests run hundreds
 * of tiny jobs, where starting a thread and reading the dictionaries is nearly all the work. So while `reuseThreads` is
 * in force, a thread that has finished is kept for the next job. One that fails or is cancelled ends as in the app.
 */
import { onTestFinished } from 'vitest';
import { inProcess as inFreshThread } from '../../src-main/jobs/process.ts';
import { currentLocale } from '../../src-messages/index.ts';

/** First calls that leave no data in a thread, or replace all that the last such call left. */
const REUSABLE = new Set(
  `align alignFiles alignParagraphs writeBooks writeMemories previewText previewPairs extract importPairs planImport
  planExport writeExport readReference loadLemmas loadMorphology readNameFile readNameList compareNames writeNames
  readRawTexts discoverWords`.split(/\s+/),
);

let idle = [];
let isReusing = false;

/** Lasts until the end of the test. */
export function reuseThreads() {
  isReusing = true;
  onTestFinished(() => void (isReusing = false));
}

function takeThread(script) {
  const key = JSON.stringify([script, currentLocale(), process.env.SLOVNIK_MEMORY_MB]);
  const thread = idle.findLast((other) => other.key === key) ?? { key };
  idle = idle.filter((other) => other !== thread);
  thread.runner ??= inFreshThread(script, {
    onMessage: (message) => thread.listeners?.onMessage(message),
    onFailure(error) {
      idle = idle.filter((other) => other !== thread);
      thread.listeners?.onFailure(error);
    },
  });
  return thread;
}

export function inProcess(script, listeners) {
  if (!isReusing) return inFreshThread(script, listeners);
  let runner;
  const start = (task) => {
    if (!REUSABLE.has(task)) return inFreshThread(script, listeners);
    const thread = Object.assign(takeThread(script), { listeners });
    return {
      post: thread.runner.post,
      async end(isFinished) {
        thread.listeners = undefined;
        if (isFinished) idle.push(thread);
        else await thread.runner.end(false);
      },
    };
  };
  return {
    post: (message) => (runner ??= start(message.name)).post(message),
    end: async (isFinished) => runner?.end(isFinished),
  };
}
