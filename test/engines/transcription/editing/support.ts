import * as fc from 'fast-check';

const element = fc.constantFrom('a', 'b', 'V', '{a, c}');
const side = (edge) => fc.constantFrom('', '', '', edge, 'a', 'b', 'c', 'V', 'Any');

/** Small files over three letters, whose rules see at most two letters ahead and one behind. */
export const anyRuleFile = fc
  .array(
    fc.tuple(
      fc.oneof(element, fc.constantFrom('c', 'ab', 'bc')),
      fc.constantFrom('', '', 'only', 'also'),
      side('BEGIN'),
      side('END'),
    ),
    { minLength: 1, maxLength: 9 },
  )
  .map((rules) =>
    rules.map(
      ([letters, mode, left, right], index) => `${letters} -> ${mode} r${index} / ${left} _ ${right}`,
    ),
  )
  .map((rules) => ['letters a b c', 'class V = a b', 'class Any = a b c', ...rules].join('\n'));

const grow = (words) => words.flatMap((word) => [...'abc'].map((letter) => word + letter));

/** Every word of up to four of those letters. */
export const ALL_WORDS = [
  grow(['']),
  grow(grow([''])),
  grow(grow(grow(['']))),
  grow(grow(grow(grow([''])))),
].flat();
