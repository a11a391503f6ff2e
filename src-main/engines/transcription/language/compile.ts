/**
 * The compiler of the rule language, and this folder's entry file.
 *
 * Each line is one statement. `tokens.ts` scans it, `statements.ts` tells its kind, and a recursive-descent parser
 * for that kind (`letters.ts`, `sounds.ts`, `classes.ts`, `prosody.ts`, `rule.ts`) reads it through a `Line`.
 * `scope.ts` resolves the names of letters, classes and features to sets of literals, and `builder.ts` collects the
 * results. A parser throws a `Mistake`, which becomes that line's diagnostic.
 */
import type { Message } from '../../../../src-messages/index.ts';
import type { Diagnostic } from '../../problem.ts';
import type { Span } from '../../text/span.ts';
import type { Letter } from '../alphabet.ts';
import { makeMatcher } from '../matcher.ts';
import type { RuleSet } from '../model.ts';
import type { PronouncingDictionaries } from '../pronunciation.ts';
import { declareClass } from './classes.ts';
import { RuleSetBuilder } from './builder.ts';
import { declareLetters, finishAlphabet } from './letters.ts';
import { Line, Mistake } from './line.ts';
import { makeProsody } from './prosody.ts';
import { requireStatement, Scope } from './scope.ts';
import {
  addSounds,
  makePhonology,
  readDictionary,
  readSound,
  SOUND,
  type ChosenDictionary,
  type Sound,
} from './sounds.ts';
import { isDeclaration, readStatement, type Statement } from './statements.ts';

const MAX_LINES = 500_000;
const MAX_CHARACTERS = 50_000_000;

/**
 * Never throws: a line with an error becomes a diagnostic, and the other lines still work. The file may ask
 * for one of the `dictionaries`, in which compiling looks nothing up.
 */
export function compileRules(source: string, dictionaries: PronouncingDictionaries = new Map()): RuleSet {
  const diagnostics: Diagnostic[] = [];

  function report(
    severity: Diagnostic['severity'],
    line: number,
    { start, end }: Span,
    message: Message,
  ): void {
    diagnostics.push({ severity, message, line, column: start + 1, endColumn: end + 1 });
  }

  function attempt(line: number, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      report('error', line, error.place, error.detail);
    }
  }

  const lines: { line: Line; statement: Statement }[] = [];
  const texts = source.slice(0, MAX_CHARACTERS + 1).split(/\r\n?|\n/, MAX_LINES + 1);
  if (source.length > MAX_CHARACTERS || texts.length > MAX_LINES) {
    const values = { lines: MAX_LINES, characters: MAX_CHARACTERS };
    report('error', 1, { start: 0, end: 1 }, { id: 'ruleFile.tooLong', values });
    texts.length = 0;
  }
  for (const [index, text] of texts.entries()) {
    attempt(index + 1, () => {
      const line = new Line(text, index + 1);
      if (line.next) lines.push({ line, statement: readStatement(line) });
    });
  }

  function each(wanted: Statement, read: (line: Line) => void): void {
    for (const { line, statement } of lines) if (statement === wanted) attempt(line.number, () => read(line));
  }

  // Letters come first, then sounds, then classes, wherever they stand, so that a rule may use any of them.
  const statements = new Set(lines.map(({ statement }) => statement));
  const letters = new Map<string, Letter>();
  each('letters', (line) => declareLetters(line, letters, statements.has('sound') ? SOUND : undefined));
  const declared = finishAlphabet(letters);

  let chosen: ChosenDictionary | undefined;
  each('dictionary', (line) => {
    if (chosen) throw new Mistake(line.span, 'rule.repeatedStatement', { statement: 'dictionary' });
    chosen = readDictionary(line, dictionaries);
  });
  const sounds: Sound[] = [];
  each('sound', (line) => {
    requireStatement(statements, 'dictionary', line.tokens[0]!);
    sounds.push(readSound(line, declared, chosen));
  });
  const { alphabet, spellings } = addSounds(declared, sounds);

  const scope = new Scope(alphabet, statements);
  each('class', (line) => declareClass(line, scope));
  const builder = new RuleSetBuilder(scope, (line, place, id, values) =>
    report('warning', line.number, place, { id, values }),
  );
  for (const { line, statement } of lines) {
    if (!isDeclaration(statement)) attempt(line.number, () => builder.add(statement, line));
  }

  return {
    title: builder.title,
    rules: builder.rules.map(({ rule: { line, text } }) => ({ line, text })),
    diagnostics: diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
    program: {
      alphabet,
      phonology: chosen && makePhonology(chosen, spellings),
      prosody: makeProsody({
        nuclei: builder.nuclei.flat(),
        prefixes: builder.affixes.prefix.flat(),
        suffixes: builder.affixes.suffix.flat(),
        endings: builder.affixes.ending.flat(),
        stress: builder.stress,
      }),
      matcher: makeMatcher(builder.rules.flatMap(({ patterns }) => patterns)),
      exceptions: builder.exceptions,
      examples: builder.examples,
    },
  };
}
