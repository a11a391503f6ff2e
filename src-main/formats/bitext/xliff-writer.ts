import { DOUBTFUL_BELOW } from '../../engines/alignment/edits.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { escapeXml, XML_DECLARATION } from '../bytes/xml.ts';
import { rounded, type SegmentPair } from './segment-pair.ts';

export interface XliffText {
  readonly title: string;
  readonly pairs: Iterable<SegmentPair & { readonly isConfirmed?: boolean }>;
}

/**
 * A new file in XLIFF 1.2, the version that every translation tool opens, with a `file` for each text. A confirmed pair
 * is approved, and a doubtful one needs review. A translation with no original has an empty source.
 */
export function writeXliff(texts: readonly XliffText[], options: Languages & { version: string }): string {
  const [from, to, version] = [options.from, options.to, options.version].map(escapeXml);
  const lines = [XML_DECLARATION, '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'];
  let id = 0;
  for (const { title, pairs } of texts) {
    lines.push(
      `  <file original="${escapeXml(title)}" source-language="${from}" target-language="${to}" datatype="plaintext">`,
      `    <header><tool tool-id="slovnik" tool-name="Slovnik" tool-version="${version}"/></header>`,
      '    <body>',
    );
    for (const { source, target, confidence, isConfirmed } of pairs) {
      if (!source && !target) continue;
      const isDoubtful = (confidence ?? 1) < DOUBTFUL_BELOW;
      const state = isConfirmed ? 'final' : isDoubtful ? 'needs-review-translation' : 'translated';
      const extra = confidence === undefined ? '' : ` extradata="confidence=${rounded(confidence)}"`;
      lines.push(
        `      <trans-unit id="${++id}"${isConfirmed && target ? ' approved="yes"' : ''}${extra}>`,
        `        <source>${escapeXml(source)}</source>`,
        ...(target ? [`        <target state="${state}">${escapeXml(target)}</target>`] : []),
        '      </trans-unit>',
      );
    }
    lines.push('    </body>', '  </file>');
  }
  lines.push('</xliff>', '');
  return lines.join('\n');
}
