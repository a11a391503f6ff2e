import type { z } from 'zod';
import type { Message } from '../../src-messages/index.ts';
import type { ScreenId } from '../../src-messages/screens.ts';
import type { JobStatus } from '../jobs/jobs.ts';
import type { EditedTable } from '../store/migrations.ts';
import { alignmentMethods, alignmentTopics } from './contract/alignment.ts';
import { concordanceMethods, concordanceTopics } from './contract/concordance.ts';
import { dictionaryImportMethods, dictionaryImportTopics } from './contract/dictionary-import.ts';
import { dictionaryMethods, dictionaryTopics } from './contract/dictionary.ts';
import { exportMethods, exportTopics } from './contract/export.ts';
import { importPreviewMethods, importPreviewTopics } from './contract/import-preview.ts';
import { namesMethods, namesTopics } from './contract/names.ts';
import { projectFileMethods, projectFileTopics } from './contract/project-file.ts';
import { rulesMethods, rulesTopics } from './contract/rules.ts';
import { shellMethods, shellTopics } from './contract/shell.ts';
import { spellingMethods, spellingTopics } from './contract/spelling.ts';
import { wordsMethods, wordsTopics } from './contract/word-discovery.ts';

export type { LinkEdit } from '../engines/alignment/edits.ts';
export type { AlignmentMethod, Explanation, Link, Side } from '../engines/alignment/index.ts';
export type { ExtractionMethod } from '../engines/extraction/methods.ts';
export type {
  Article,
  CrossReference,
  PartOfSpeech,
  Sense,
  Subentry,
  UsageExample,
} from '../engines/dictionary/model.ts';
export type { SynsetSuggestion } from '../engines/dictionary/synsets.ts';
export type { Diagnostic } from '../engines/problem.ts';
export type { Languages } from '../engines/languages/codes.ts';
export type { Span } from '../engines/text/span.ts';
export type { Inspection, RuleSymbol, TextPlace } from '../engines/transcription/editing/index.ts';
export type { Proposal } from '../engines/transcription/learning/index.ts';
export type { Statement } from '../engines/transcription/language/statements.ts';
export type { Origin, Step, Trace } from '../engines/transcription/index.ts';
export type { DictionaryFormat } from '../formats/dictionaries/formats.ts';
export type { JobStatus } from '../jobs/jobs.ts';
export type * from '../store/records.ts';
export type * from './contract/alignment.ts';
export type * from './contract/common.ts';
export type * from './contract/concordance.ts';
export type * from './contract/dictionary.ts';
export type * from './contract/dictionary-import.ts';
export type * from './contract/export.ts';
export type * from './contract/import-preview.ts';
export type * from './contract/project-file.ts';
export type * from './contract/rules.ts';
export type * from './contract/shell.ts';
export type * from './contract/names.ts';
export type * from './contract/spelling.ts';
export type * from './contract/word-discovery.ts';

/** All that the screens may ask for. The part of a name before the dot is its topic. */
export const contract = {
  ...shellMethods,
  ...projectFileMethods,
  ...importPreviewMethods,
  ...rulesMethods,
  ...alignmentMethods,
  ...exportMethods,
  ...dictionaryMethods,
  ...dictionaryImportMethods,
  ...concordanceMethods,
  ...namesMethods,
  ...spellingMethods,
  ...wordsMethods,
};

export type Method = keyof typeof contract;
export type Args<M extends Method> = z.input<(typeof contract)[M]['args']>;
export type Result<M extends Method> = Required<(typeof contract)[M]>['result'];
export type Topic = Method extends `${infer Name}.${string}` ? Name : never;

/** The tables whose edits make each topic's results out of date. Other changes are announced by `workspace.changed`. */
export const TOPIC_TABLES: Record<Topic, readonly EditedTable[]> = {
  ...shellTopics,
  ...projectFileTopics,
  ...importPreviewTopics,
  ...rulesTopics,
  ...alignmentTopics,
  ...exportTopics,
  ...dictionaryTopics,
  ...dictionaryImportTopics,
  ...concordanceTopics,
  ...namesTopics,
  ...spellingTopics,
  ...wordsTopics,
};

export const TOPICS = Object.keys(TOPIC_TABLES) as Topic[];

export type ApiEvent =
  /** Results under these topics may be out of date. */
  | { readonly type: 'changed'; readonly topics: readonly Topic[] }
  | { readonly type: 'jobs'; readonly jobs: readonly JobStatus[] };

export type Answer<Value = unknown> = { readonly value: Value } | { readonly problem: Message };

export type PickPurpose = 'open' | 'create' | 'copy';

/** What an item of the desktop app's menu asks the page to do. */
export type MenuCommand =
  | PickPurpose
  | ScreenId
  | 'sample'
  | 'file'
  | 'backups'
  | 'close'
  | 'undo'
  | 'redo'
  | 'selectAll'
  | 'palette'
  | 'sheet'
  | 'licences';

export type DesktopRequest = { readonly command: MenuCommand } | { readonly open: string };

/** What a host gives the renderer. Without `files` the renderer picks and saves as a web page does. */
export interface Bridge {
  call(method: string, args: unknown): Promise<Answer>;
  /** `onConnect` is called whenever an event stream opens. Events before that were missed. */
  subscribe(listener: (event: ApiEvent) => void, onConnect?: () => void): void;
  onRequest?(listener: (request: DesktopRequest) => void): void;
  /** Says whether a plain text field has the focus, for the desktop app's Edit menu. */
  setInField?(isInField: boolean): void;
  readonly files?: {
    /** The path chosen in the system's dialog, or null. */
    pickProject(purpose: PickPurpose): Promise<Answer<string | null>>;
    /** Whether the user went on to save. */
    save(name: string, base64: string): Promise<Answer<boolean>>;
  };
}
