import { LineCollector, type Line } from './runs.ts';

const EXAMPLE = /^"([^"]+)"\s*(?:-\s(.*))?$/;
const NOTE = /^(?:Note|Synonyms?|Antonyms?|see(?: also)?):/i;
const LINKS = /^(?:Synonyms?|Antonyms?|see(?: also)?):\s*(?:\{[^{}]+\},?\s*)+$/i;
const WIKI_LINK = /\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]/g;
const LABEL = /<([^<>]+)>|\[([^[\]]+)\]/;

/** The pronunciations and grammar that follow a headword. */
export const HEAD_DETAILS = / (?:\/([^/]+)\/|<([^<>]+)>)/g;

/** An entry as FreeDict's tools print it: a line of translations for each sense, and under it a definition. */
export function freeDictLines([head = '', ...body]: readonly string[]): Line[] {
  const lines = new LineCollector();
  for (const [, sound, grammar] of head.matchAll(HEAD_DETAILS)) {
    for (const text of grammar?.split(/,\s*/) ?? [sound!]) {
      lines.add(sound ? 'pronunciation' : 'label', text);
      lines.add('text', ' ');
    }
  }
  let hasTranslations = false;
  for (const line of body) {
    // Where senses share their translations, the further numbers stand bare, each above its definition.
    if (/^ \d+\.$/.test(line)) continue;
    const text = line
      .replace(WIKI_LINK, '$1')
      .replace(/(?<=\S) 2\.$/, '')
      .trim();
    const example = EXAMPLE.exec(text);
    if (!text) continue;
    lines.break();
    if (example && hasTranslations) {
      lines.add('source', example[1]!);
      lines.add('example', example[2] ?? '');
    } else if (LINKS.test(text)) {
      for (const [index, part] of text.split(/[{}]/).entries())
        lines.add('text', part, index % 2 ? '' : undefined);
    } else if (NOTE.test(text)) lines.add('note', text.replace(/^Note:|[{}]/g, ''));
    else if (hasTranslations && !/^\d+\.(\s|$)/.test(text)) lines.add('definition', text);
    else {
      // Splitting at the pattern gives text, then each of its two groups, in turn.
      for (const [index, part] of text.split(LABEL).entries()) {
        if (part) lines.add(index % 3 === 0 ? 'translation' : 'label', part);
      }
      hasTranslations = !/^\d+\.$/.test(text);
    }
  }
  return lines.finish();
}
