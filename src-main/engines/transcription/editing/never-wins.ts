import type { Message } from '../../../../src-messages/index.ts';
import type { Program } from '../model.ts';
import type { Pattern, Rule } from '../selection.ts';
import { allLiterals, overlap, uncontestedMatches } from './uncontested.ts';

/** Whether `rival`, wherever both match, keeps `pattern` from firing. */
export function displaces(rival: Pattern, pattern: Pattern): boolean {
  if (rival.rule.mode === 'also') return false;
  if (rival.weight !== pattern.weight) return rival.weight > pattern.weight;
  return rival.rule.mode === 'only' && pattern.rule.mode !== 'only';
}

/** Rules that others displace wherever they match. A rule whose search is cut short is not reported. */
export function neverWinning(program: Program): { line: number; message: Message }[] {
  const { patterns } = program.matcher;
  const literals = allLiterals(program);
  const byFirstLetter = program.alphabet.letters.map((_, index) =>
    patterns.filter(({ ahead }) => ahead[0]![index + 1]),
  );

  const rivalsOf = (pattern: Pattern): Pattern[] => {
    const near = byFirstLetter.flatMap((others, index) =>
      pattern.ahead[0]![index + 1]
        ? others.filter(
            (other) => other.rule !== pattern.rule && displaces(other, pattern) && overlap(other, pattern),
          )
        : [],
    );
    return [...new Set(near)];
  };

  const findings = [];
  for (const [{ line }, own] of Map.groupBy<Rule, Pattern>(patterns, ({ rule }) => rule)) {
    const winners = new Set<number>();
    const isBeaten = (pattern: Pattern): boolean => {
      const rivals = rivalsOf(pattern);
      if (uncontestedMatches(pattern, rivals, literals).next().value !== true) return false;
      // The rivals that win on the rule's simplest cases are the ones to look at.
      const least = Math.min(...rivals.map(({ ahead, behind }) => ahead.length + behind.length));
      for (const { rule, ahead, behind } of rivals)
        if (ahead.length + behind.length === least) winners.add(rule.line);
      return true;
    };
    if (!own.every(isBeaten)) continue;
    const lines = [...winners].sort((a, b) => a - b).slice(0, 5);
    const message: Message =
      lines.length > 0
        ? { id: 'lint.neverWins', values: { count: lines.length, lines: lines.join(', ') } }
        : { id: 'lint.neverMatches' };
    findings.push({ line, message });
  }
  return findings;
}
