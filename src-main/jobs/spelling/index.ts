import { lazily } from '../lazily.ts';

export const spellingTasks = {
  ...lazily(
    () => import('./checker.ts'),
    'startChecker',
    'setOwnWords',
    'updateText',
    'unknownWords',
    'unknownKeys',
    'placeOfUnknown',
    'unknownAt',
    'unknownOccurrences',
    'replaceUnknown',
    'misspellings',
  ),
  ...lazily(() => import('./own-words.ts'), 'readOwnWords'),
};
