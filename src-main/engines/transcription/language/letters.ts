import { isCapital, makeAlphabet, type Alphabet, type Letter } from '../alphabet.ts';
import { Mistake, type Line } from './line.ts';
import { BUILT_IN_FEATURES } from './scope.ts';
import { SOUND } from './sounds.ts';
import { quote, quoteLetter, type Token } from './tokens.ts';

export interface Feature {
  readonly name: Token;
  readonly value: Token;
}

/** A set of letters takes a byte for each in the alphabet, and each letter is a set. */
const MAX_LETTERS = 25_000;

export function readFeature(line: Line): Feature {
  const name = line.takeText('rule.featureForm');
  line.expect('=', 'rule.featureForm');
  return { name, value: line.takeText('rule.featureForm') };
}

/** `letters é è as e : accent=yes`. A letter may be named again, to gain more features.
 * `layers` has the layer that last described each letter, since a file may contradict one that it includes. */
export function declareLetters(
  line: Line,
  declared: Map<string, Letter>,
  layers: Map<string, number>,
  reserved?: string,
): void {
  const letters = [readLetter(line)];
  while (!line.stopsAt('as', ':')) {
    line.accept(',');
    letters.push(readLetter(line));
  }
  const symbol = line.accept('as') ? readLetter(line) : undefined;
  const features: Feature[] = [];
  if (line.accept(':')) {
    do {
      features.push(readFeature(line));
      line.accept(',');
    } while (line.next);
  }
  line.finish();

  const builtIn = features.find(
    ({ name: { text } }) => BUILT_IN_FEATURES.has(text) || text === reserved,
  )?.name;
  if (builtIn) throw new Mistake(builtIn, 'rule.builtInFeature', { name: builtIn.text });
  const capital = (symbol ? [symbol] : letters).find(({ text }) => isCapital(text));
  if (capital) throw new Mistake(capital, 'rule.capitalDeclared', { letter: capital.text });
  if (declared.size + letters.filter(({ text }) => !declared.has(text)).length > MAX_LETTERS)
    throw new Mistake(line.span, 'ruleFile.tooManyLetters', { limit: MAX_LETTERS });
  // All are checked before any is stored, so that a broken line declares nothing.
  const described = letters.map((letter) =>
    describe(letter, symbol, features, declared.get(letter.text), layers.get(letter.text) !== line.layer),
  );
  for (const letter of described) {
    declared.set(letter.text, letter);
    layers.set(letter.text, line.layer);
  }
}

/** A letter declared `as` another takes from it the features that it was not given itself. */
export function finishAlphabet(declared: ReadonlyMap<string, Letter>): Alphabet {
  return makeAlphabet(
    Array.from(declared.values(), (letter) => ({
      ...letter,
      features: new Map([...(declared.get(letter.symbol)?.features ?? []), ...letter.features]),
    })),
  );
}

/**
 * The line with which a quick fix declares a letter. One with an accent gets the features of its plain letter:
 * otherwise `ä` would have a rule and yet be missing from `Vowel`, and nothing would say so.
 */
export function declarationOf({ letters }: Alphabet, letter: string): string {
  const [plain] = letter.normalize('NFD');
  const features = [...(letters.find(({ text }) => text === plain)?.features ?? [])]
    .filter(([name]) => name !== SOUND)
    .map(([name, value]) => `${quote(name)}=${quote(value)}`);
  return [`letters ${quoteLetter(letter)}`, ...(features.length > 0 ? [':', ...features] : [])].join(' ');
}

function readLetter(line: Line): Token {
  const token = line.takeText('rule.lettersForm');
  if (Array.from(token.text).length !== 1)
    throw new Mistake(token, 'rule.notOneLetter', { text: token.text });
  return token;
}

function describe(
  token: Token,
  symbol: Token | undefined,
  given: Feature[],
  earlier: Letter | undefined,
  overrides: boolean,
): Letter {
  const letter = token.text;
  if (!overrides && symbol && earlier && earlier.symbol !== letter && earlier.symbol !== symbol.text) {
    throw new Mistake(token, 'rule.symbolConflict', { letter, symbol: earlier.symbol });
  }
  const features = new Map(earlier?.features);
  for (const { name, value } of given) {
    const old = features.get(name.text) ?? value.text;
    if (!overrides && old !== value.text)
      throw new Mistake(value, 'rule.featureConflict', { letter, name: name.text, old });
    features.set(name.text, value.text);
  }
  return { text: letter, symbol: symbol?.text ?? earlier?.symbol ?? letter, features };
}
