/** Tells a card's cross-references from the links that are translations or a part of a note. */
import { referenceAbbreviation } from '../../../../src-messages/abbreviations.ts';
import type { CrossReference } from '../../../engines/dictionary/model.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { LineCollector, type Line, type Run } from './runs.ts';
import { startsInSource } from './scripts.ts';

const CUES = {
  see: 'see(?: also)?|cf|compare|см(?:\\.? ?(?:тж|также|ещё))?|ср(?:\\.? ?тж)?|siehe(?: auch)?|vgl|voir(?: aussi)?|[=→↑⇒]',
  synonym: 'syn(?:onyms?)?|син(?:онимы?)?',
  antonym: 'ant(?:onyms?)?|ант(?:онимы?)?',
};
const CUE = new RegExp(
  `(?:^|[;,(]|(?<=\\s))[\\s•*–—-]*(?:${Object.entries(CUES)
    .map(([type, words]) => `(?<${type}>${words})`)
    .join('|')})[.:\\s]*$`,
  'iu',
);

/** The label that introduces a reference, and what stands between it and the link. */
export function referenceLead(type: string): [label: string, gap: string] {
  return [referenceAbbreviation(type), Object.hasOwn(CUES, type || 'see') ? ' ' : ': '];
}

const textOf = (line: Line): string => line.map(({ text }) => text).join('');
const isPunctuation = ({ text, link }: Run): boolean => link === undefined && /^[\s,;.)]*$/.test(text);

/** The type that a line such as `See:` gives to the links on the lines below it. */
export function typeOfHeading(line: Line): string | undefined {
  const text = line.length < 4 ? textOf(line) : '';
  const cue = text.length < 20 ? CUE.exec(text) : null;
  return cue?.index === 0 ? typeOf(cue) : undefined;
}

function typeOf({ groups }: RegExpExecArray): string {
  return Object.keys(CUES).find((type) => groups![type])!;
}

/** The references that end a line, and the line without them. `heading` is the type that a line above has given. */
export function takeReferences(
  line: Line,
  target: RegExp | undefined,
  heading?: string,
): { references: CrossReference[]; rest: Line } {
  if (!line.some(({ link }) => link !== undefined)) return { references: [], rest: line };
  let start = line.length;
  while (start > 0 && (line[start - 1]!.link !== undefined || isPunctuation(line[start - 1]!))) start--;
  while (start < line.length && line[start]!.link === undefined) start++;
  const [before, links] = [line.slice(0, start), line.slice(start).filter(({ link }) => link !== undefined)];
  const found = links.length > 0 ? leadOf(before, links, target, heading) : undefined;
  const headwords = links.map(({ text, link }) => collapseSpaces(link || text)).filter(Boolean);
  if (!found) return { references: [], rest: unlinked(line) };
  return {
    references: headwords.map((headword) => ({ type: found.type, headword })),
    rest: unlinked(cut(before, found.at)),
  };
}

/** The type of the links, and where the words that give it begin. */
function leadOf(
  before: Line,
  links: Line,
  target: RegExp | undefined,
  heading: string | undefined,
): { type: string; at: number } | undefined {
  const lead = textOf(before);
  if (
    before.length === 2 &&
    before[0]!.role === 'label' &&
    before[1]!.text === ': ' &&
    !typeOfHeading(before)
  )
    return { type: collapseSpaces(before[0]!.text), at: 0 };
  const from = Math.max(0, lead.length - 40);
  const cue = CUE.exec(lead.slice(from));
  if (cue) return { type: typeOf(cue), at: from + cue.index };
  const [{ role, text }] = links as [Run];
  const isTranslation = target ? !startsInSource(text, target) : role === 'translation';
  if (!/^[\s•*–—(-]*(to )?$/.test(lead) || (isTranslation && !heading)) return undefined;
  return { type: heading ?? 'see', at: 0 };
}

function cut(line: Line, length: number): Line {
  let left = length;
  return line.flatMap((run) => {
    const text = run.text.slice(0, Math.max(0, left));
    left -= run.text.length;
    return text || !run.text ? { ...run, text } : [];
  });
}

function unlinked(line: Line): Line {
  const lines = new LineCollector();
  for (const { role, text, link } of line)
    lines.add(link !== undefined && (role === 'text' || role === 'translation') ? 'reference' : role, text);
  return lines.finish()[0] ?? [];
}
