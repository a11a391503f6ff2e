import type { Message } from '../../../../src-messages/index.ts';
import { lineLabel } from '../branch.ts';
import type { Program } from '../model.ts';
import { type Pattern, type Rule } from '../selection.ts';
import { alwaysConsumed } from './always-consumed.ts';
import { allLiterals, displaces, isCertain, overlap, uncontestedMatches } from './uncontested.ts';

/** The file's own rules that others displace, or start before, wherever they match. A rule whose search is cut short is not reported. */
export function neverWinning(program: Program): { line: number; message: Message }[] {
  const { patterns } = program;
  const literals = allLiterals(program);
  const byFirstLetter = program.alphabet.letters.map((_, index) =>
    patterns.filter(({ ahead }) => ahead[0]![index + 1]),
  );

  const rivalsOf = (pattern: Pattern): Pattern[] => {
    const near = byFirstLetter.flatMap((others, index) =>
      pattern.ahead[0]![index + 1]
        ? others.filter(
            (other) =>
              other.rule !== pattern.rule &&
              isCertain(other, pattern) &&
              displaces(other, pattern) &&
              overlap(other, pattern),
          )
        : [],
    );
    return [...new Set(near)];
  };

  const findings = [];
  for (const [{ line, origin }, own] of Map.groupBy<Rule, Pattern>(patterns, ({ rule }) => rule)) {
    if (origin) continue;
    const winners = new Set<Rule>();
    const isBeaten = (pattern: Pattern): boolean => {
      const rivals = rivalsOf(pattern);
      if (uncontestedMatches(pattern, rivals, literals).next().value !== true) return false;
      // The rivals that win on the rule's simplest cases are the ones to look at.
      const least = Math.min(...rivals.map(({ ahead, behind }) => ahead.length + behind.length));
      for (const { rule, ahead, behind } of rivals)
        if (ahead.length + behind.length === least) winners.add(rule);
      return true;
    };
    let isConsumed = false;
    const isTaken = (pattern: Pattern): boolean => {
      const takers = alwaysConsumed(pattern, patterns, literals);
      for (const { rule } of takers ?? []) winners.add(rule);
      isConsumed ||= takers !== undefined;
      return takers !== undefined;
    };
    if (!own.every((pattern) => isBeaten(pattern) || isTaken(pattern))) continue;
    const lines = [...winners]
      .sort((a, b) => a.line - b.line)
      .slice(0, 5)
      .map(lineLabel);
    const values = { count: lines.length, lines: lines.join(', ') };
    const message: Message =
      lines.length > 0
        ? { id: isConsumed ? 'lint.alwaysConsumed' : 'lint.neverWins', values }
        : { id: 'lint.neverMatches' };
    findings.push({ line, message });
  }
  return findings;
}
