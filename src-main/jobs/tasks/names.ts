import type { OnProgress } from '../../engines/progress.ts';
import { compileRules, survey, transcribe, type Survey } from '../../engines/transcription/index.ts';

export interface RulesAndNames {
  readonly text: string;
  readonly names: readonly string[];
}

export function surveyNames({ text, names }: RulesAndNames): Pick<Survey, 'hits' | 'gaps'> {
  const { hits, gaps } = survey(compileRules(text), names);
  return { hits, gaps };
}

/** Each name followed by its variants. */
export function transcribeNames({ text, names }: RulesAndNames, onProgress: OnProgress): string[][] {
  const rules = compileRules(text);
  return names.map((name, index) => {
    onProgress(index / names.length);
    return [name, ...transcribe(rules, name)];
  });
}
