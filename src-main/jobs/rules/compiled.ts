import { forKind, type RuleSet } from '../../engines/transcription/index.ts';
import { loadRules } from '../../resources/rules.ts';

let last: { text: string; rules: RuleSet } | undefined;

/** The editor asks several questions about each state of its text, and all share one compilation. */
export function compiled(text: string, places = false): RuleSet {
  if (last?.text !== text) last = { text, rules: loadRules(text) };
  return forKind(last.rules, places ? 'places' : 'people');
}
