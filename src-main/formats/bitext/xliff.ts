import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { collapseSpaces } from '../bytes/spaces.ts';
import { walkXml, type Attributes } from '../bytes/xml.ts';
import { listLanguages, matchLanguages } from '../file-languages.ts';
import { segmentPair, type SegmentPair } from './segment-pair.ts';

/** What holds one source and its target: `trans-unit` in 1.2, `segment` in 2. Suggestions lie elsewhere. */
const UNITS = new Set(['trans-unit', 'segment']);
const SIDES = new Set(['source', 'seg-source', 'target']);
/** Elements of 1.2 that hold the original file's markup. */
const MARKUP = new Set(['bpt', 'ept', 'it', 'ph']);

/** The text of a `source`, `seg-source` or `target`: whole, and by `mid` where `mrk` elements split it. */
interface Content {
  whole: string;
  readonly segments: Map<string, string>;
}

/** Reads XLIFF 1.2 and 2: a pair for each unit, or for each of its segments. */
export function parseXliff(file: string, text: string, languages: Languages): SegmentPair[] {
  const pairs: SegmentPair[] = [];
  const seen = new Set<string>();
  const path: string[] = [];
  let direction: Direction = 'forward';
  let unit = new Map<string, Content>();
  let content: Content | undefined;
  let segment: { readonly id: string; readonly depth: number } | undefined;

  walkXml(file, text, {
    open(name, attributes) {
      const codes = declaredLanguages(attributes);
      if (codes && (name === 'xliff' || name === 'file')) {
        for (const code of codes) seen.add(code);
        direction = directionOf(codes, languages);
      } else if (UNITS.has(name)) {
        unit = new Map();
      } else if (SIDES.has(name) && UNITS.has(path.at(-1) ?? '')) {
        content = { whole: '', segments: new Map() };
        unit.set(name, content);
      } else if (name === 'mrk' && attributes.mtype === 'seg') {
        segment = { id: attributes.mid ?? '', depth: path.length };
      }
      path.push(name);
    },
    text(part) {
      if (!content || path.some((name) => MARKUP.has(name))) return;
      content.whole += part;
      if (segment) content.segments.set(segment.id, (content.segments.get(segment.id) ?? '') + part);
    },
    close(name) {
      path.pop();
      if (segment?.depth === path.length) segment = undefined;
      if (SIDES.has(name)) content = undefined;
      if (!UNITS.has(name) || direction === 'neither') return;
      for (const [source, target] of unitTexts(unit)) {
        const pair = direction === 'forward' ? segmentPair(source, target) : segmentPair(target, source);
        if (source || target) pairs.push(pair);
      }
    },
  });

  if (pairs.length === 0 && direction !== ('forward' as Direction)) {
    const { from, to } = languages;
    throw new Problem('file.otherLanguages', { file, from, to, found: listLanguages(seen) });
  }
  return pairs;
}

type Direction = 'forward' | 'backward' | 'neither';

function declaredLanguages(attributes: Attributes): string[] | undefined {
  const source = attributes['source-language'] ?? attributes.srcLang;
  const target = attributes['target-language'] ?? attributes.trgLang;
  return source ? (target ? [source, target] : [source]) : undefined;
}

/** A file may omit its target language. */
function directionOf(codes: readonly string[], languages: Languages): Direction {
  const [source, target] = matchLanguages(codes, languages);
  if (codes.length > 1 && (source < 0 || target < 0)) return 'neither';
  return source === 0 ? 'forward' : target === 0 ? 'backward' : 'neither';
}

function unitTexts(unit: ReadonlyMap<string, Content>): string[][] {
  const [divided, target] = [unit.get('seg-source'), unit.get('target')];
  const texts =
    divided?.segments.size && target?.segments.size
      ? Array.from(divided.segments, ([id, source]) => [source, target.segments.get(id) ?? ''])
      : [[unit.get('source')?.whole ?? '', target?.whole ?? '']];
  return texts.map((sides) => sides.map((side) => collapseSpaces(side).normalize('NFC')));
}
