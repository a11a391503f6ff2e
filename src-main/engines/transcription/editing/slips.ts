/** Characters that look right and are not: a letter from the wrong script, and a sign meant as "nothing". */
import { lookAlikes, scriptOf, type Script } from '../language/look-alikes.ts';
import { bare, type Token } from '../language/tokens.ts';
import type { RuleDiagnostic, RuleSet } from '../model.ts';
import type { ReadLine } from './statements.ts';

const ZEROS = new Set(['∅', '⌀', 'Ø', '0']);
/** With this many letters that look like no others, a second script is there on purpose. */
const DELIBERATE = 3;

interface Mix {
  readonly main: Script | undefined;
  readonly deliberate: ReadonlySet<Script | undefined>;
}

function mixOf(texts: readonly string[]): Mix {
  const byScript = Map.groupBy(texts.flatMap((text) => Array.from(text)).filter(scriptOf), scriptOf);
  const unmistakable = (letters: string[]): number =>
    new Set(letters.filter((letter) => lookAlikes(letter).length === 0)).size;
  const ranked = [...byScript].sort(
    ([, a], [, b]) => b.length - a.length || unmistakable(b) - unmistakable(a),
  );
  const deliberate = ranked.filter(([, letters]) => unmistakable(letters) >= DELIBERATE);
  return { main: ranked[0]?.[0], deliberate: new Set(deliberate.map(([script]) => script)) };
}

function warning(
  line: number,
  { start, end, text: found }: Token,
  message: RuleDiagnostic['message'],
  text: string,
): RuleDiagnostic {
  return {
    severity: 'warning',
    message,
    line,
    column: start + 1,
    endColumn: end + 1,
    fix: { kind: 'replace', text, found },
  };
}

function strayLetters(line: number, token: Token, { main, deliberate }: Mix): RuleDiagnostic[] {
  const twinOf = (letter: string): string | undefined =>
    deliberate.has(scriptOf(letter))
      ? undefined
      : lookAlikes(letter).find((other) => scriptOf(other) === main);
  const letter = Array.from(token.text).find(twinOf);
  if (!letter) return [];
  const suggestion = Array.from(token.text, (each) => twinOf(each) ?? each).join('');
  const values = { letter, script: scriptOf(letter)!, wanted: main!, suggestion };
  return [warning(line, token, { id: 'lint.lookAlike', values }, suggestion)];
}

/** The words between a line's arrow and its context. A quoted one is taken to be meant as it is. */
function outputsOf(tokens: readonly Token[]): Token[] {
  const after = tokens.slice(tokens.findIndex((token) => bare(token) === '->') + 1);
  const slash = after.findIndex((token) => bare(token) === '/');
  return after.slice(0, slash < 0 ? undefined : slash).filter((token, index) => {
    const isWritten = index === 0 || [',', 'only', 'also'].includes(bare(after[index - 1]) ?? '');
    return isWritten && token.kind === 'word' && !['only', 'also', 'nothing'].includes(token.text);
  });
}

export function findSlips({ program }: RuleSet, lines: readonly ReadLine[]): RuleDiagnostic[] {
  const outputs = [...new Set(program.patterns.map(({ rule }) => rule))].flatMap((rule) => rule.outputs);
  const written = mixOf(outputs);
  const read = mixOf([...new Set(program.alphabet.letters.map(({ symbol }) => symbol))]);
  const writesDigits = outputs.some((output) => /[1-9]/.test(output));

  return lines.flatMap(({ line: { number, tokens, rest }, statement }) => {
    if (statement === 'rule') {
      return outputsOf(tokens).flatMap((token) =>
        ZEROS.has(token.text) && !(token.text === '0' && writesDigits)
          ? warning(number, token, { id: 'lint.zero', values: { sign: token.text } }, 'nothing')
          : strayLetters(number, token, written),
      );
    }
    if (statement === 'letters' && !rest.some((token) => bare(token) === 'as')) {
      const colon = rest.findIndex((token) => bare(token) === ':');
      const letters = rest.slice(0, colon < 0 ? undefined : colon).filter(({ kind }) => kind === 'word');
      return letters.flatMap((token) => strayLetters(number, token, read));
    }
    if (statement !== 'exception' && statement !== 'example' && statement !== 'particle') return [];
    // A name may hold a Roman numeral, and an example a letter left as it is, so each word is judged alone.
    return rest.flatMap((token) => {
      const isMixed = token.text
        .split(/\P{L}/u)
        .some((word) => new Set(Array.from(word, scriptOf).filter(Boolean)).size > 1);
      return token.kind === 'word' && isMixed
        ? strayLetters(number, token, { ...mixOf([token.text]), deliberate: new Set() })
        : [];
    });
  });
}
