import { lazily } from '../lazily.ts';

export const nameTasks = {
  ...lazily(() => import('./reading.ts'), 'previewNames', 'readNameList'),
  ...lazily(() => import('./searching.ts'), 'indexBlocks', 'searchNames'),
  ...lazily(() => import('./comparing.ts'), 'compareNames', 'explainPairs'),
  ...lazily(() => import('./writing.ts'), 'writeNames', 'writePairs'),
};
