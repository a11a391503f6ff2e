import { align, type AlignOptions, type Text } from '../engines/alignment/index.ts';
import { extract, type AlignedPair, type ExtractOptions } from '../engines/extraction/index.ts';
import { learnRules, proposeRules, type ExamplePair } from '../engines/transcription/learning/index.ts';
import { readGlossary } from '../formats/glossary.ts';
import type { InputFile } from '../formats/input.ts';
import type { Languages } from '../formats/languages.ts';
import { loadRules } from '../formats/rules.ts';
import { alignFiles, type FilePair } from './tasks/align-files.ts';
import { explainLinks, loadMatrix, matrixTiles } from './tasks/matrix.ts';
import { loadNames, surveyNames, transcribeNames } from './tasks/name-survey.ts';
import { ruleQuestions } from './tasks/rule-questions.ts';
import { answerCalls, postEvent } from './thread.ts';

let reported = 0;

function onProgress(done: number): void {
  if (done - reported < 0.01) return;
  reported = done;
  postEvent(done);
}

const tasks = {
  alignFiles: (files: FilePair) => alignFiles(files, onProgress),
  align: ({ source, target, options }: { source: Text; target: Text; options: AlignOptions }) =>
    align(source, target, { ...options, onProgress }),
  extract: ({ pairs, options }: { pairs: readonly AlignedPair[]; options: ExtractOptions }) =>
    extract(pairs, { ...options, onProgress }),
  readGlossary: ({ file, languages }: { file: InputFile; languages: Languages }) =>
    readGlossary(file, languages),
  transcribeNames: ({ text, names }: { text: string; names: readonly string[] }) =>
    transcribeNames(text, names, onProgress),
  learnRules: (pairs: readonly ExamplePair[]) => learnRules(pairs, { onProgress }),
  proposeRules: ({ text, pairs }: { text: string; pairs: readonly ExamplePair[] }) =>
    proposeRules(text, pairs, { compile: loadRules, onProgress }),
  ...ruleQuestions,
  loadNames,
  surveyNames,
  loadMatrix,
  matrixTiles,
  explainLinks,
};

export type Tasks = typeof tasks;

answerCalls(tasks);
