import { lazily } from '../lazily.ts';

export const wordTasks = {
  ...lazily(() => import('./files.ts'), 'readRawTexts', 'readKnownWords', 'writeWordTable'),
  ...lazily(() => import('./discovery.ts'), 'discoverWords'),
  ...lazily(() => import('./contexts.ts'), 'loadRawTexts', 'wordContexts'),
  ...lazily(() => import('./segmenting.ts'), 'loadWordModel', 'steerSegmenter', 'segmentText'),
};
