/** The alphabet of a writing system, from the LDML files that FieldWorks and WeSay send with a dictionary. */
import { Problem } from '../../../engines/problem.ts';
import { decodeText } from '../../bytes/decode.ts';
import type { InputFile } from '../../bytes/input.ts';
import { stemOf } from '../file-set.ts';
import { attribute, child, children, rawText, walkRecords, type Element } from '../xml/records.ts';

const BASIC_LATIN = [...'abcdefghijklmnopqrstuvwxyz'];

/** The letters and digraphs of a language in their order, separated by spaces, if its LDML file gives them. */
export function alphabetIn(companions: readonly InputFile[], language: string): string | undefined {
  const file = companions.find(
    ({ name }) => /\.ldml$/i.test(name) && stemOf(name).toLowerCase() === language.toLowerCase(),
  );
  const ldml = file && parse(file);
  if (!ldml) return undefined;
  const collations = children(child(ldml, 'collations'), 'collation');
  const wanted = rawText(child(ldml, 'collations', 'defaultCollation')).trim() || 'standard';
  const collation = collations.find((each) => attribute(each, 'type') === wanted) ?? collations[0];
  // The older LDML of FieldWorks 8 may give simple rules only as the XML made from them.
  const simple = rawText(children(collation, 'special').flatMap((special) => children(special, 'simple'))[0]);
  const sets = children(child(ldml, 'characters'), 'exemplarCharacters');
  const exemplars = lettersOf(unicodeSet(rawText(sets.find((set) => !attribute(set, 'type')))));
  const letters = simple.trim()
    ? lettersOf(simple.split(/\r?\n/).map((line) => unescape(line).match(/[^\s()]+/)?.[0] ?? ''))
    : tailor(exemplars, rawText(child(collation, 'cr')) || icuRules(child(collation, 'rules')));
  return letters.length > 1 ? letters.join(' ') : undefined;
}

/** A damaged writing system does not stop an import: the file is kept, and the language's usual order is used. */
function parse(file: InputFile): Element | undefined {
  let root: Element | undefined;
  try {
    walkRecords(
      file.name,
      decodeText(file),
      { format: 'LDML', roots: ['ldml'], records: ['ldml'] },
      (ldml) => (root = ldml),
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  return root;
}

function lettersOf(texts: readonly string[]): string[] {
  return [...new Set(texts.map((text) => text.toLowerCase().normalize('NFC')))].filter((text) =>
    /\p{L}/u.test(text),
  );
}

function unescape(text: string): string {
  return text.replace(
    /\\u([\da-f]{4})|\\U([\da-f]{8})|\\(.)/gi,
    (_, short?: string, long?: string, plain?: string) =>
      plain ?? String.fromCodePoint(Math.min(parseInt(short ?? long!, 16), 0x10ffff)),
  );
}

/** The members of a set such as `[a-c {ch} \u014B]`, in the order written. */
function unicodeSet(set: string): string[] {
  const members = unescape(set.trim().slice(1, -1)).matchAll(/\{(.*?)\}|(\p{L})-(\p{L})|\S\p{M}*/gu);
  return [...members].flatMap(([single, digraph, from, to]) => {
    if (!from) return digraph ?? single;
    const [low, high] = [from.codePointAt(0)!, to!.codePointAt(0)!];
    return Array.from({ length: Math.min(high - low + 1, 500) }, (_, at) => String.fromCodePoint(low + at));
  });
}

const OPERATORS: Readonly<Record<string, string>> = {
  reset: '&',
  p: '<',
  pc: '<*',
  s: '<<',
  t: '<<<',
  i: '=',
};

/** The XML form of collation rules, spelt in ICU's syntax. */
function icuRules(rules: Element | undefined): string {
  const spell = (rule: Element): string => {
    const before = attribute(rule, 'before') === 'primary' ? '[before 1]' : '';
    return `${OPERATORS[rule.name] ?? '='}${before}'${rawText(rule).trim().replaceAll("'", "''")}'`;
  };
  return children(rules).map(spell).join(' ');
}

/**
 * Applies ICU rules such as `&c < ch <<< Ch` to the known letters. Only a primary difference makes a letter. Rules
 * that hang on Latin letters bring in the basic ones, and letters that no rule names come in the general order.
 */
function tailor(exemplars: readonly string[], rules: string): string[] {
  const pattern = /(&|<+\*?|=)\s*(\[before 1\])?((?:'[^']*'|\[[^\]]*\]|\\.|[^&<='[])*)/g;
  const steps = Array.from(
    rules.replace(/(^|\s)#.*/g, '').matchAll(pattern),
    ([, operator, before, operand]) => {
      const unquoted = operand!.replace(/\\.|\[[^\]]*\]|\s|'((?:[^']|'')+)'|''/g, (whole, quoted?: string) =>
        whole.startsWith('\\') ? whole : (quoted?.replaceAll("''", "'") ?? (whole === "''" ? "'" : '')),
      );
      return {
        operator,
        before,
        text: unescape(unquoted).replace(/\/.+/, '').toLowerCase().normalize('NFC'),
      };
    },
  );
  const isLatin = steps.some(({ operator, text }) => operator === '&' && BASIC_LATIN.includes(text));
  let letters = exemplars.length === 0 && isLatin ? [...BASIC_LATIN] : [...exemplars];
  // Programs write a set in code point order, which puts `é` and `{ch}` after `z`. People write it in alphabet order.
  const singles = letters.filter((letter) => letter.length === 1);
  const isMechanical =
    singles.every((letter, at) => at === 0 || singles[at - 1]! < letter) &&
    letters.slice(0, singles.length).every((letter) => letter.length === 1);
  if (isMechanical) {
    const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
    letters = letters
      .sort(compare)
      .filter((letter, at) => at === 0 || compare(letters[at - 1]!, letter) !== 0);
  }
  let at = 0;
  for (const { operator, before, text } of steps) {
    if (operator === '&') {
      if (/\p{L}/u.test(text) && !letters.includes(text)) {
        // Without the other letters of its script, a few rules are no alphabet.
        if (exemplars.length === 0 && !isLatin && steps.length < 20) return [];
        letters.splice(letters.findLastIndex((letter) => letter < text) + 1, 0, text);
      }
      at = letters.indexOf(text) + (before ? 0 : 1);
    } else if (operator === '<' || operator === '<*') {
      for (const letter of lettersOf(operator === '<' ? [text] : [...text])) {
        const old = letters.indexOf(letter);
        if (old >= 0) letters.splice(old, 1);
        if (old >= 0 && old < at) at--;
        letters.splice(at++, 0, letter);
      }
    }
  }
  return letters;
}
