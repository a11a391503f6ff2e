import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import type { Span } from '../../engines/text/span.ts';
import type {
  GapGroup,
  Grade,
  Inspection,
  OutlineItem,
  RuleSymbol,
  TextPlace,
  Verdict,
} from '../../engines/transcription/editing/index.ts';
import type { ListedName, RuleDiagnostic, Trace } from '../../engines/transcription/index.ts';
import type { HeldOutAccuracy, Proposal, ProposalTrial } from '../../engines/transcription/learning/index.ts';
import type { PackReading } from '../../jobs/rules/all-packs.ts';
import type { NameFileColumns, NameFilePreview } from '../../jobs/rules/name-file.ts';
import type { Page, Titled } from '../../store/records.ts';
import { encoding, id, index, line, range, returns, span, upload, type Download } from './common.ts';

export type { HeldOutAccuracy, NameFileColumns, NameFilePreview, RuleDiagnostic };

export interface RuleText {
  readonly text: string;
  /** The editor that wrote this text, so that it does not take back its own keystrokes. */
  readonly writer: string | null;
}

/** An earlier text of a rule set, known by the edit that replaced it. */
export interface RuleVersion {
  readonly edit: number;
  readonly replacedAt: number;
  /** How many lines that edit added and removed. */
  readonly added: number;
  readonly removed: number;
}

export interface TranscribedName extends ListedName {
  /** Its place in the whole list. */
  readonly index: number;
  readonly variants: readonly string[];
  /** The letters of the name that no rule rewrote. */
  readonly gaps: readonly Span[];
  readonly grade: Grade | undefined;
}

/** What the rules do to the whole list. `fixed` and `broken` count names against the text before the last edit. */
export interface Coverage extends Record<
  'gaps' | 'graded' | 'right' | 'withinThree' | 'fixed' | 'broken',
  number
> {
  /** An `include` line has the sum for the rules that it brings, and is marked `included`. */
  readonly hits: readonly { readonly line: number; readonly count: number; readonly included?: boolean }[];
  /** For a learned file: its accuracy on new names, as measured when it was learned. */
  readonly heldOut?: HeldOutAccuracy | undefined;
}

export interface GapSummary extends Omit<GapGroup, 'names'> {
  readonly examples: readonly string[];
}

export interface Learned {
  readonly id: number;
  readonly ruleCount: number;
  readonly pairs: number;
  /** The pairs left out, as not being transcriptions of each other. */
  readonly mismatched: readonly ListedName[];
  /** How many pairs of a long list were kept for measuring, and not learned from. */
  readonly keptBack: number;
  /** Tells what the file holds besides the list. */
  readonly leftOut: readonly Message[];
  readonly heldOut?: HeldOutAccuracy | undefined;
}

const filter = z.union([
  z.strictObject({ kind: z.enum(['all', 'gaps', 'wrong', 'fixed', 'broken']) }),
  z.strictObject({ kind: z.literal('rule'), line: id }),
  z.strictObject({ kind: z.literal('gap'), letter: z.string(), context: z.string() }),
]);
export type NameFilter = z.infer<typeof filter>;

const text = z.string();

/** How to read a file of names. What is left out is detected. */
const nameReading = {
  encoding,
  columns: z.strictObject({ name: index, expected: index.nullable(), hasHeader: z.boolean() }).optional(),
};

export const rulesMethods = {
  'rules.list': returns<Titled[]>().given({}),
  /** From a built-in pack, from a file, or with neither from a short template. */
  'rules.add': returns<number>().given({ pack: z.string().optional(), file: upload.optional() }),
  'rules.rename': returns().given({ id, title: line }),
  'rules.remove': returns().given({ id }),
  'rules.text': returns<RuleText>().given({ id }),
  'rules.setText': returns().given({ id, text, writer: z.string() }),
  'rules.diagnostics': returns<readonly RuleDiagnostic[]>().given({ id }),
  /** The built-in packs and shared files that an `include` line can name. */
  'rules.includable': returns<string[]>().given({}),
  'rules.outline': returns<OutlineItem[]>().given({ id }),
  /** These two take the text, since the editor's may be a keystroke ahead of the saved one. */
  'rules.symbols': returns<RuleSymbol[]>().given({ text }),
  'rules.renameSymbol': returns<readonly TextPlace[]>().given({
    text,
    kind: z.enum(['class', 'feature']),
    name: text,
    newName: text,
  }),
  'rules.versions': returns<RuleVersion[]>().given({ id }),
  'rules.version': returns<string>().given({ id, edit: id }),
  'rules.restore': returns().given({ id, edit: id }),
  'rules.export': returns<Download>().given({ id }),

  /** A trial is a rule set run over its list of names. */
  'trial.size': returns<number>().given({ id }),
  /** Whether the list holds the names of places, and not of people. */
  'trial.places': returns<boolean>().given({ id }),
  'trial.markPlaces': returns().given({ id, places: z.boolean() }),
  'trial.names': returns<Page<TranscribedName>>().given({ id, filter, ...range }),
  /** Returns the place in the list of the first name added. */
  'trial.addNames': returns<number>().given({ id, names: z.union([text, upload]), ...nameReading }),
  'trial.previewNames': returns<NameFilePreview>().given({ id, file: upload, ...nameReading }),
  'trial.editName': returns().given({ id, index, name: line, expected: line.optional() }),
  /** Removes one name, or without `index` all of them. */
  'trial.removeNames': returns().given({ id, index: index.optional() }),
  'trial.trace': returns<Trace & Inspection>().given({ id, name: text }),
  'trial.whyNot': returns<Verdict[]>().given({ id, name: text, step: span, line: id.optional() }),
  'trial.coverage': returns<Coverage>().given({ id }),
  'trial.gaps': returns<Page<GapSummary>>().given({ id, ...range }),
  'trial.export': returns<Download>().given({ id }),
  /** The list itself: each name with its expected form. */
  'trial.exportNames': returns<Download>().given({ id }),
  /** What the built-in packs make of a name, the likeliest first. Those for another script are left out. */
  'trial.allPacks': returns<PackReading[]>().given({ id, name: text }),

  /** Makes a new rule set from the pairs in another's list, or in a file. */
  'learning.learn': returns<Learned>().given({ from: z.union([id, upload]) }),
  /** The proposals hold for `text`, which is the rule set's when they were asked for. */
  'learning.propose': returns<{
    text: string;
    proposals: Proposal[];
    heldOut?: ProposalTrial | undefined;
  }>().given({ id }),
  /** Puts a rule before a line, provided that the text is still `text`, and returns the new one. */
  'learning.accept': returns<string>().given({ id, text, rule: line, beforeLine: id }),
};

export const rulesTopics = {
  rules: ['rule_sets'],
  trial: ['rule_sets', 'name_lists', 'names'],
  learning: [],
} as const;
