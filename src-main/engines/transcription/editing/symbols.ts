import { Problem } from '../../problem.ts';
import { lettersIn } from '../alphabet.ts';
import type { Origin } from '../branch.ts';
import { BUILT_IN_FEATURES, EDGES, SAME, SEPARATORS } from '../language/scope.ts';
import { bare, isCapitalised, scan, type Token } from '../language/tokens.ts';
import { has } from '../literal.ts';
import type { RuleSet } from '../model.ts';
import { readLines, type ReadLine } from './statements.ts';

/** Counted from 1, with `endColumn` just past the place. */
export interface TextPlace {
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

/** A class or a feature, and everywhere that it is named. */
export interface RuleSymbol {
  readonly kind: 'class' | 'feature';
  readonly name: string;
  /** Nothing for a built-in feature, or for a name that is used and never declared. */
  readonly definition: TextPlace | undefined;
  /** Where an included file declares a class. */
  readonly origin?: Origin;
  readonly places: readonly TextPlace[];
  /** A class's letters and edges. */
  readonly members: readonly string[];
  /** A feature's values, each with the letters that have it. */
  readonly values: readonly { readonly value: string; readonly letters: readonly string[] }[];
}

interface Mention extends TextPlace {
  readonly kind: RuleSymbol['kind'];
  readonly name: string;
  readonly declares: boolean;
}

/** Titles, exceptions and examples are free text, where a capital means nothing. */
const FREE_TEXT = new Set(['title', 'exception', 'example', 'particle', 'include']);

function mentionsOn({ line, statement }: ReadLine): Mention[] {
  if (FREE_TEXT.has(statement ?? '')) return [];
  const mentions: Mention[] = [];
  const add = (kind: Mention['kind'], { text, start, end }: Token, declares: boolean): void =>
    void mentions.push({
      kind,
      name: text,
      declares,
      line: line.number,
      column: start + 1,
      endColumn: end + 1,
    });
  let inOutput = false;
  line.tokens.forEach((token, index) => {
    inOutput = bare(token) === '->' || (inOutput && bare(token) !== '/');
    if (inOutput || token.kind !== 'word') return;
    const isClassName = statement === 'class' && index === 1;
    // After the `=` of a feature comes its value; after that of a class, its first member.
    const isValue = bare(line.tokens[index - 1]) === '=' && !(statement === 'class' && index === 3);
    if (bare(line.tokens[index + 1]) === '=' && !isClassName) add('feature', token, statement === 'letters');
    else if (isCapitalised(token) && !isValue && !EDGES.has(token.text) && takesClasses(statement))
      add('class', token, isClassName);
  });
  return mentions;
}

function takesClasses(statement: ReadLine['statement']): boolean {
  return (
    statement === undefined ||
    statement === 'rule' ||
    statement === 'remove' ||
    statement === 'class' ||
    statement === 'syllables'
  );
}

export function findSymbols(rules: RuleSet, source: string): RuleSymbol[] {
  const { alphabet, classes } = rules.program;
  const lines = readLines(source);

  const members = (name: string): string[] => {
    const { members: set, digraphs = [] } = classes.get(name) ?? {};
    if (!set) return [];
    return [
      ...lettersIn(alphabet, set),
      ...digraphs.map((sets) => sets.map((letter) => lettersIn(alphabet, letter)[0]).join('')),
      ...[...SEPARATORS].filter(([, [first, second]]) => !second && has(set, first!)).map(([word]) => word),
      ...[...EDGES].filter(([, edge]) => has(set, edge)).map(([edge]) => edge),
    ];
  };
  const values = (name: string): RuleSymbol['values'] => {
    const builtIn = BUILT_IN_FEATURES.get(name);
    if (builtIn) return [builtIn.on, builtIn.off].map((value) => ({ value, letters: [] }));
    const having = alphabet.letters.filter(({ features }) => features.has(name));
    return Array.from(
      Map.groupBy(having, ({ features }) => features.get(name)!),
      ([value, letters]) => ({ value, letters: [...new Set(letters.map(({ text }) => text))] }),
    );
  };

  const isBuiltIn = ({ kind, name }: Mention): boolean =>
    kind === 'class' && (SEPARATORS.has(name) || name === SAME) && !classes.has(name);
  const mentions = Map.groupBy(
    lines.flatMap(mentionsOn).filter((mention) => !isBuiltIn(mention)),
    ({ kind, name }) => `${kind} ${name}`,
  );
  const features = new Set([
    ...BUILT_IN_FEATURES.keys(),
    ...alphabet.letters.flatMap((letter) => [...letter.features.keys()]),
  ]);
  const named = [
    ...Array.from(mentions.values(), ([first]) => first!),
    ...[...classes.keys()]
      .filter((name) => !mentions.has(`class ${name}`))
      .map((name) => ({ kind: 'class' as const, name })),
    ...[...features]
      .filter((name) => !mentions.has(`feature ${name}`))
      .map((name) => ({ kind: 'feature' as const, name })),
  ];
  return named.map(({ kind, name }) => {
    const all = mentions.get(`${kind} ${name}`) ?? [];
    const places = all.map(({ line, column, endColumn }) => ({ line, column, endColumn }));
    return {
      kind,
      name,
      definition: places[all.findIndex(({ declares }) => declares)],
      origin: kind === 'class' ? classes.get(name)?.origin : undefined,
      places,
      members: kind === 'class' ? members(name) : [],
      values: kind === 'feature' ? values(name) : [],
    };
  });
}

/** The places to rewrite in renaming a class or a feature. A name that would change the file's meaning is refused. */
export function renameSymbol(
  symbols: readonly RuleSymbol[],
  { kind, name }: Pick<RuleSymbol, 'kind' | 'name'>,
  newName: string,
): readonly TextPlace[] {
  const symbol = symbols.find((other) => other.kind === kind && other.name === name);
  if (!symbol?.definition) throw new Problem('rename.notDeclared', { name });
  const [token] = scan(newName);
  if (token?.kind !== 'word' || token.end - token.start !== newName.length)
    throw new Problem('rename.notOneWord');
  if (kind === 'class' && (!isCapitalised(token) || EDGES.has(token.text)))
    throw new Problem('rule.className');
  if (symbols.some((other) => other !== symbol && other.kind === kind && other.name === token.text)) {
    throw new Problem('rename.taken', { name: token.text });
  }
  return symbol.places;
}
