/** Tags and placeholders, as they stand in the text of software, web pages and translation memories. */

/** `{count}`, `{{ name }}`, `%{name}`, `${name}`, `%s`, `%1$d`, `%(name)s`, `%@`, `%name%`. */
export const PLACEHOLDER =
  /\{\{[^{}]{1,60}\}\}|[%$#]?\{[\w$.:,#!-]{1,60}\}|(?<!\d)%(?:[A-Za-z_]\w+%|(?:\d+\$|\(\w+\))?[-+#0]?\d*(?:\.\d+)?(?:(?:ll?|z)?[sdiufxXcgrS](?![a-z])|@))/;

/** A word in angle brackets is a tag if its name is in ASCII and all that follows the name is attributes. */
const TAG = /<\/?[A-Za-z][\w:.-]*(?:\s+[\w:.-]+\s*=\s*(?:"[^"<>]*"|'[^'<>]*'|[^\s<>]+))*\s*\/?>/;
const ENTITY = /&(?:[a-z]{2,8}|#\d+|#x[\da-fA-F]+);/;
const MARKUP = new RegExp(`(${TAG.source})|${PLACEHOLDER.source}|${ENTITY.source}`, 'g');

/** The text with spaces for its tags and a mark for each placeholder, so that all its words keep their offsets. */
export function withoutMarkup(text: string): string {
  if (!/[<{%&]/.test(text)) return text;
  return text.replace(MARKUP, (found, tag) => (tag ? '' : '*').padEnd(found.length));
}
