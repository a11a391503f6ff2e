import { learnRules, proposeRules, type ExamplePair } from '../../engines/transcription/learning/index.ts';
import { loadRules } from '../../resources/rules.ts';
import { onProgress } from '../progress.ts';

export const tasks = {
  learnRules: (pairs: readonly ExamplePair[]) => learnRules(pairs, { onProgress }),
  proposeRules: ({ text, places, pairs }: { text: string; places: boolean; pairs: readonly ExamplePair[] }) =>
    proposeRules(text, pairs, { compile: (source) => loadRules(source, { places }), onProgress }),
};
