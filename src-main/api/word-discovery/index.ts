import { listWordLanguages } from '../../store/word-discovery/texts.ts';
import type { Handlers } from '../context.ts';
import { receive } from '../transfer.ts';
import type { Workspace } from '../workspace.ts';
import { exportWords, sendToDictionary } from './output.ts';
import { reviewHandlers } from './review.ts';
import { addSampleWords } from './sample.ts';
import { exportSegmented, findContexts, segmentText } from './segmenting.ts';
import { addKnownLists, addRawTexts, describeSources, discoverWords, removeSource } from './sources.ts';

export function wordsHandlers(workspace: Workspace): Handlers<'words' | 'wordContexts'> {
  /** A discovery is not an edit, so nothing else announces it. */
  const announce = <Value>(value: Value): Value => {
    workspace.changed('words', 'wordContexts', 'alignment');
    return value;
  };
  return {
    ...reviewHandlers(workspace),
    'words.languages': () => listWordLanguages(workspace.project.db),
    'words.sources': ({ language }) => describeSources(workspace.project, language),
    'words.addTexts': async ({ language, files, encoding }) => ({
      language,
      ...(await addRawTexts(workspace, language, files.map(receive), encoding)),
    }),
    'words.addSample': () => addSampleWords(workspace).then(announce),
    'words.addLists': ({ language, files }) => addKnownLists(workspace, language, files.map(receive)),
    'words.remove': (source) => removeSource(workspace.project, source),
    'words.discover': ({ language, settings }) => discoverWords(workspace, language, settings).then(announce),
    'words.export': (asked) => exportWords(workspace, asked),
    'words.toDictionary': (asked) => sendToDictionary(workspace.project, asked),
    'words.segment': async ({ language, text }) => ({
      text,
      ...(await segmentText(workspace, language, text)),
    }),
    'words.exportSegmented': ({ language, text }) => exportSegmented(workspace, language, text),
    'wordContexts.find': (asked) => findContexts(workspace, asked),
  };
}
