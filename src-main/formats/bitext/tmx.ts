import type { Languages } from '../../engines/languages/codes.ts';
import { escapeXml, XML_DECLARATION } from '../bytes/xml.ts';
import { rounded, type SegmentPair } from './segment-pair.ts';

/** The type of the `prop` that holds a pair's confidence. */
export const CONFIDENCE = 'x-confidence';

export interface TmxOptions extends Languages {
  /** The application's version, which the header records. */
  readonly version: string;
}

/** A new file in TMX 1.4. A sentence with no counterpart is a unit in one language, which no tool offers as a translation. */
export function writeTmx(pairs: Iterable<SegmentPair>, options: TmxOptions): string {
  const [from, to, version] = [options.from, options.to, options.version].map(escapeXml);
  const lines = [
    XML_DECLARATION,
    '<tmx version="1.4">',
    `  <header creationtool="Slovnik" creationtoolversion="${version}" segtype="sentence" o-tmf="Slovnik"` +
      ` adminlang="en" srclang="${from}" datatype="plaintext"/>`,
    '  <body>',
  ];
  for (const { source, target, confidence } of pairs) {
    if (!source && !target) continue;
    lines.push(source ? '    <tu>' : `    <tu srclang="${to}">`);
    if (confidence !== undefined) {
      lines.push(`      <prop type="${CONFIDENCE}">${rounded(confidence)}</prop>`);
    }
    if (source) lines.push(`      <tuv xml:lang="${from}"><seg>${escapeXml(source)}</seg></tuv>`);
    if (target) lines.push(`      <tuv xml:lang="${to}"><seg>${escapeXml(target)}</seg></tuv>`);
    lines.push('    </tu>');
  }
  lines.push('  </body>', '</tmx>', '');
  return lines.join('\n');
}
