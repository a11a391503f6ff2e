/** One space for each run of white space, and none at the ends. No-break spaces inside the text stay. */
export function collapseSpaces(text: string): string {
  return text.replace(/[\t-\r ]{2,}|[\t-\r]/g, ' ').trim();
}

/** Text for a format that cannot hold line breaks or control characters. */
export function plainLine(text: string): string {
  return collapseSpaces(text.replace(/[\p{Cc}\u2028\u2029]/gu, ' '));
}
