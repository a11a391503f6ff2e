/**
 * The compiler of the rule language, and this folder's entry file.
 *
 * Each line is one statement. `tokens.ts` scans it, `statements.ts` tells its kind, and a recursive-descent parser
 * for that kind (`letters.ts`, `sounds.ts`, `classes.ts`, `prosody.ts`, `rule.ts`) reads it through a `Line`.
 * `scope.ts` resolves the names of letters, classes and features to sets of literals, and `builder.ts` collects the
 * results. A parser throws a `Mistake`, which becomes that line's diagnostic. `includes.ts` adds the lines of other
 * files, which share the one scope, and `overrides.ts` settles which of their rules stay.
 */
import type { Alphabet, Letter } from '../alphabet.ts';
import type { NameKind } from '../branch.ts';
import { addException, type ExceptionTree } from '../exceptions.ts';
import { makeMatcher } from '../matcher.ts';
import type { Program, RuleDiagnostic, RuleSet } from '../model.ts';
import { chooseNormalForm } from '../normal-form.ts';
import type { PronouncingDictionaries } from '../pronunciation.ts';
import { precedence } from '../selection.ts';
import { declareClass } from './classes.ts';
import { RuleSetBuilder, type Warn } from './builder.ts';
import { attempt, readFiles, type Library, type Report } from './includes.ts';
import { declarationOf, declareLetters, finishAlphabet } from './letters.ts';
import { Mistake, type Line } from './line.ts';
import { applyOverrides } from './overrides.ts';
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
import { isDeclaration, type Statement } from './statements.ts';
import { splitLines } from './tokens.ts';

/**
 * Never throws: a line with an error becomes a diagnostic, and the other lines still work. The file may ask
 * for one of the `dictionaries`, in which compiling looks nothing up.
 */
export function compileRules(
  source: string,
  dictionaries: PronouncingDictionaries = new Map(),
  library?: Library,
): RuleSet {
  const diagnostics: RuleDiagnostic[] = [];
  let texts: string[] | undefined;
  const textOf = (number: number): string => (texts ??= splitLines(source))[number - 1]!;
  const letters = new Map<string, Letter>();
  let known: Alphabet | undefined;
  const fixing = {
    textOf,
    declare: (letter: string) => declarationOf((known ??= finishAlphabet(letters)), letter),
  };
  const report: Report = (line, mistake) => void diagnostics.push(diagnose('error', line, mistake, fixing));
  const warn: Warn = (line, place, id, values) => {
    if (!line.inclusion) diagnostics.push(diagnose('warning', line, new Mistake(place, id, values), fixing));
  };
  const files = readFiles(source, library, report);
  // A file's declarations build on those that it includes.
  const lines = files.toReversed().flat();

  function each(wanted: Statement, read: (line: Line) => void): void {
    for (const { line, statement } of lines)
      if (statement === wanted) attempt(report, line, () => read(line));
  }

  // Letters come first, then sounds, then classes, wherever they stand, so that a rule may use any of them.
  const statements = new Set(lines.map(({ statement }) => statement));
  const layers = new Map<string, number>();
  each('letters', (line) =>
    declareLetters(line, letters, layers, statements.has('sound') ? SOUND : undefined),
  );
  const declared = finishAlphabet(letters);

  let chosen: ChosenDictionary | undefined;
  let chosenIn: number | undefined;
  each('dictionary', (line) => {
    if (chosenIn === line.layer)
      throw new Mistake(line.span, 'rule.repeatedStatement', { statement: 'dictionary' });
    chosen = readDictionary(line, dictionaries);
    chosenIn = line.layer;
  });
  const sounds: Sound[] = [];
  each('sound', (line) => {
    requireStatement(statements, 'dictionary', line.tokens[0]!);
    sounds.push(readSound(line, declared, chosen));
  });
  const { alphabet, spellings } = addSounds(declared, sounds);

  each('decompose', (line) => line.finish());
  const normalForm = chooseNormalForm(alphabet, statements.has('decompose'), () =>
    lines.flatMap(({ line, statement }) => (statement === 'rule' ? line.text() : [])),
  );

  const scope = new Scope(alphabet, statements, normalForm);
  each('class', (line) => declareClass(line, scope));
  const builder = new RuleSetBuilder(scope, warn);
  for (const { line, statement } of files.flat()) {
    if (!isDeclaration(statement)) attempt(report, line, () => builder.add(statement, line));
  }
  const { patterns, effective } = applyOverrides(
    builder.rules.flatMap((read) => read.patterns),
    builder.removals.flatMap((read) => read.patterns),
  );
  for (const {
    line,
    patterns: [first],
  } of builder.removals)
    if (!effective.has(first!.rule)) warn(line, line.span, 'rule.nothingRemoved', {});
  const kept = new Set(patterns.map(({ rule }) => rule));

  return {
    title: builder.title,
    rules: builder.rules
      .flatMap(({ rule }) => (kept.has(rule) ? rule : []))
      .sort((a, b) => b.layer! - a.layer!),
    diagnostics: diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
    program: makeProgram(builder.words, {
      alphabet,
      phonology: chosen && makePhonology(chosen, spellings),
      prosody: makeProsody({
        nuclei: builder.nuclei.flat(),
        prefixes: builder.affixes.prefix.flat(),
        suffixes: builder.affixes.suffix.flat(),
        endings: builder.affixes.ending.flat(),
        stress: builder.stress,
      }),
      normalForm,
      classes: scope.classes,
      capitals: builder.capitals ?? 'kept',
      numerals: builder.numerals ?? undefined,
      examples: builder.examples,
      patterns,
    }),
  };
}

/** The program for people's names. That for places is made when it is first asked for. */
function makeProgram(
  words: RuleSetBuilder['words'],
  shared: Omit<Program, 'kind' | 'matcher' | 'exceptions' | 'particles' | 'forKind'>,
): Program {
  const made: Partial<Record<NameKind, Program>> = {};

  function make(kind: NameKind): Program {
    const treeOf = (entries: typeof words.exception): ExceptionTree => {
      const tree = { next: new Map() };
      for (const entry of entries.toSorted((a, b) => precedence(a) - precedence(b)))
        if ((entry.kind ?? kind) === kind) addException(tree, entry);
      return tree;
    };
    // A rule for this kind of name alone ranks before a general one of the same length.
    const limited = shared.patterns.filter(({ rule }) => rule.kind === kind);
    const matcher = makeMatcher([...limited, ...shared.patterns.filter(({ rule }) => !rule.kind)]);
    return {
      ...shared,
      kind,
      matcher,
      exceptions: treeOf(words.exception),
      particles: treeOf(words.particle),
      forKind,
    };
  }

  const forKind = (kind: NameKind): Program => (made[kind] ??= make(kind));
  return forKind('people');
}

/** A mistake in an included file is shown on the line that includes it. One that suggests a text offers it as a fix. */
function diagnose(
  severity: RuleDiagnostic['severity'],
  { number, inclusion }: Parameters<Report>[0],
  { place, detail: message }: Mistake,
  { textOf, declare }: { textOf: (line: number) => string; declare: (letter: string) => string },
): RuleDiagnostic {
  const { start, end } = inclusion?.by.span ?? place;
  const diagnostic = {
    severity,
    message,
    line: inclusion?.by.number ?? number,
    column: start + 1,
    endColumn: end + 1,
  };
  if (inclusion) return { ...diagnostic, origin: { file: inclusion.file, line: number } };
  const { suggestion, letter } = message.values ?? {};
  if (!suggestion && message.id !== 'rule.unknownLetter') return diagnostic;
  const found = textOf(number).slice(start, end);
  if (!suggestion) return { ...diagnostic, fix: { kind: 'addLine', text: declare(String(letter)), found } };
  // The place of a class in small letters may take in the word beside it.
  const text = String(suggestion);
  const fixed = message.id === 'rule.smallClass' ? found.replace(text.toLowerCase(), text) : text;
  return { ...diagnostic, fix: { kind: 'replace', text: fixed, found } };
}
