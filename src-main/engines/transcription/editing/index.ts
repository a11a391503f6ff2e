export { groupGaps, type GapGroup } from './gap-groups.ts';
export { grade, type Grade } from './grading.ts';
export { inspect, type Inspection } from './inspect.ts';
export { checkRules, lintRules } from './lint.ts';
export { outline, type OutlineItem } from './outline.ts';
export { renameSymbol } from './rename.ts';
export { findSymbols, type RuleSymbol, type TextPlace } from './symbols.ts';
export { whyNot, type Verdict } from './why-not.ts';
