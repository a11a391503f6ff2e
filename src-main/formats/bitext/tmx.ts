import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { collapseSpaces } from '../bytes/spaces.ts';
import { escapeXml, walkXml } from '../bytes/xml.ts';
import { listLanguages, matchLanguages } from '../file-languages.ts';
import { parseConfidence } from '../tables/language-columns.ts';
import { segmentPair, type SegmentPair } from './segment-pair.ts';

/** Elements that hold the original file's markup. Any other element in a segment holds text. */
const MARKUP = new Set(['bpt', 'ept', 'it', 'ph', 'ut']);
const CONFIDENCE = 'x-confidence';

/** Reads TMX 1.1 to 1.4: a pair for each unit that has either language. */
export function parseTmx(file: string, text: string, languages: Languages): SegmentPair[] {
  const pairs: SegmentPair[] = [];
  const seen = new Set<string>();
  // Units nearly all list the same languages, and matching codes is slow.
  const matches = new Map<string, [number, number]>();
  let codes: string[] = [];
  let segments: string[] = [];
  let confidence: number | undefined;
  let collected: string | undefined;
  let markupDepth = 0;

  walkXml(file, text, {
    open(name, attributes) {
      if (name === 'tu') [codes, segments, confidence] = [[], [], undefined];
      else if (name === 'tuv') codes.push(attributes['xml:lang'] ?? attributes.lang ?? '');
      else if (name === 'seg' || (name === 'prop' && attributes.type === CONFIDENCE)) collected = '';
      else if (MARKUP.has(name)) markupDepth++;
    },
    text(part) {
      if (collected !== undefined && markupDepth === 0) collected += part;
    },
    close(name) {
      if (MARKUP.has(name)) markupDepth--;
      else if (collected !== undefined && (name === 'seg' || name === 'prop')) {
        if (name === 'seg') segments[codes.length - 1] = collapseSpaces(collected).normalize('NFC');
        else confidence = parseConfidence(collected.trim());
        collected = undefined;
      } else if (name === 'tu') {
        for (const code of codes) seen.add(code);
        const key = codes.join(' ');
        if (!matches.has(key)) matches.set(key, matchLanguages(codes, languages));
        const [source, target] = matches.get(key)!;
        if (source >= 0 || target >= 0)
          pairs.push(segmentPair(segments[source], segments[target], confidence));
      }
    },
  });

  if (seen.size > 0 && !(pairs.some((pair) => pair.source) && pairs.some((pair) => pair.target))) {
    const { from, to } = languages;
    throw new Problem('file.otherLanguages', { file, from, to, found: listLanguages(seen) });
  }
  return pairs;
}

export interface TmxOptions extends Languages {
  /** The application's version, which the header records. */
  readonly version: string;
}

/** TMX 1.4. A sentence with no counterpart is a unit in one language, which no tool offers as a translation. */
export function writeTmx(pairs: Iterable<SegmentPair>, options: TmxOptions): string {
  const [from, to, version] = [options.from, options.to, options.version].map(escapeXml);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<tmx version="1.4">',
    `  <header creationtool="Slovnik" creationtoolversion="${version}" segtype="sentence" o-tmf="Slovnik"` +
      ` adminlang="en" srclang="${from}" datatype="plaintext"/>`,
    '  <body>',
  ];
  for (const { source, target, confidence } of pairs) {
    if (!source && !target) continue;
    lines.push(source ? '    <tu>' : `    <tu srclang="${to}">`);
    if (confidence !== undefined) {
      lines.push(`      <prop type="${CONFIDENCE}">${Number(confidence.toFixed(3))}</prop>`);
    }
    if (source) lines.push(`      <tuv xml:lang="${from}"><seg>${escapeXml(source)}</seg></tuv>`);
    if (target) lines.push(`      <tuv xml:lang="${to}"><seg>${escapeXml(target)}</seg></tuv>`);
    lines.push('    </tu>');
  }
  lines.push('  </body>', '</tmx>', '');
  return lines.join('\n');
}
