const UNSPACED = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3001-\u303f\uff01-\uff1fー]{2}$/u;

/** Collapses white space. A line break adds no space after a word's hyphen, or in a script that has no spaces. */
export function unwrap(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, (space, at: number) => {
    if (!/[\n\r]/.test(space)) return ' ';
    const next = text.charAt(at + space.length);
    const isHyphenated = /^\p{L}-\p{L}$/u.test(text.slice(Math.max(0, at - 2), at) + next);
    return isHyphenated || UNSPACED.test(text.charAt(at - 1) + next) ? '' : ' ';
  });
}
