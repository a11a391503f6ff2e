/**
 * What the rule editor asks about a compiled rule file. Nothing here changes how a name is transcribed.
 *
 * - The text: its sections (`outline.ts`), and where classes and features are defined and used (`symbols.ts`).
 * - Lint (`lint.ts`): rules that never win and letters that no rule covers, both found by `uncontested.ts`;
 *   and characters typed by mistake (`slips.ts`).
 * - One name: its literals and branches (`inspect.ts`), and why each rule did or did not fire (`why-not.ts`).
 * - A list of names: its gaps by cause (`gap-groups.ts`), and the rank of each expected form (`grading.ts`).
 */
export { groupGaps, type GapGroup } from './gap-groups.ts';
export { grade, gradeLattice, type Grade } from './grading.ts';
export { inspect, type Inspection } from './inspect.ts';
export { checkRules, lintRules } from './lint.ts';
export { outline, type OutlineItem } from './outline.ts';
export { findSymbols, renameSymbol, type RuleSymbol, type TextPlace } from './symbols.ts';
export { whyNot, type Verdict } from './why-not.ts';
