import { JCUKEN, QWERTY, type Keyboard } from '../languages/keyboards.ts';

/** The keys that touch, in pairs. Each row lies half a key to the right of the one above. */
export function neighbouringKeys(rows: Keyboard = QWERTY): string[] {
  return rows.flatMap((row, line) =>
    row
      .split('')
      .flatMap((key, at) =>
        [row[at + 1], rows[line + 1]?.[at - 1], rows[line + 1]?.[at]].flatMap((other) =>
          other ? key + other : [],
        ),
      ),
  );
}

/** The key left of 1, and the keys whose capitals are other signs. */
const SHIFTED = { latin: '`~{}:"<>', cyrillic: 'ёЁХЪЖЭБЮ' };

/** What each sign would have been, had the keyboard been in the language's layout and not in that of the other script. */
export function otherLayout(rows: Keyboard = QWERTY): ReadonlyMap<string, string> {
  const own = rows.join('');
  const isCyrillic = /\p{Script=Cyrillic}/u.test(own);
  const other = (isCyrillic ? QWERTY : JCUKEN).join('');
  const pairs = (from: string, to: string): [string, string][] =>
    from.split('').map((key, at) => [key, to[at]!]);
  const shifted = isCyrillic ? pairs(SHIFTED.latin, SHIFTED.cyrillic) : [];
  return new Map([...pairs(other.toUpperCase(), own.toUpperCase()), ...pairs(other, own), ...shifted]);
}
