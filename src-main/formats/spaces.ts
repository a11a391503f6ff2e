/** One space for each run of white space, and none at the ends. No-break spaces inside the text stay. */
export function collapseSpaces(text: string): string {
  return text.replace(/[\t-\r ]{2,}|[\t-\r]/g, ' ').trim();
}
