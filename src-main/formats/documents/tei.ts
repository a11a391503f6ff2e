import { Prose } from './prose.ts';
import { omissions, roles, walkProse, withEntitiesMended } from './xml-prose.ts';

const ROLES = roles({
  paragraph: `p ab l u head item label stage byline dateline salute signed trailer titlePart docAuthor castItem
    text body front back div sp lg opener closer`,
  aside: 'note figure',
  table: 'table',
  row: 'row',
  cell: 'cell',
  skipped: 'standOff facsimile sourceDoc interpGrp spanGrp linkGrp index',
});

const OMISSIONS = omissions({
  description: 'teiHeader',
  deleted: 'del',
  variants: 'rdg',
  headers: 'fw',
  speakers: 'speaker',
  sounds: 'vocal incident kinesic',
  pictures: 'graphic',
  formulas: 'formula',
});

/** In a `choice`, the corrected, regular and full forms are read. */
const NOT_CHOSEN = /^(sic|orig|abbr)$/;

/** The text of a TEI document. Sentences and words that it marks are joined again. */
export function readTei(file: string, xml: string): Prose {
  const prose = new Prose();
  const joined = withEntitiesMended(xml)
    .replace(/[-¬]?\s*<[lpc]b\b[^<>]*\bbreak=["']no["'][^<>]*>\s*/g, '')
    .replace(/<\/(s|w)><\1\b/g, '</$1> <$1')
    .replace(/(<\/(?:w|pc)>)\s+(?=<pc\b[^<>]*>[.,;:!?…)\]»”])/g, '$1')
    .replace(/(?<=[([«]<\/pc>)\s+|(?<=<choice>)\s+|\s+(?=<\/choice>)/g, '')
    .replace(/(<\/(?:sic|corr|orig|reg|abbr|expan)>)\s+(?=<(?:sic|corr|orig|reg|abbr|expan)\b)/g, '$1');
  let hasReading = false;
  walkProse(file, joined, prose, (name, attributes, path, element) => {
    const { rend = '', rendition = '', type } = attributes;
    // An apparatus that prefers no reading gives its first.
    if (name === 'app') hasReading = false;
    if (name === 'lem' || (name === 'rdg' && !hasReading)) return void (hasReading = true);
    if (OMISSIONS.has(name)) return { omitted: OMISSIONS.get(name)! };
    if (path.at(-1) === 'choice' && NOT_CHOSEN.test(name)) return { omitted: 'variants' };
    if (name === 'div' && /^(contents|toc|index)$/.test(type ?? '')) return { omitted: 'contents' };
    if (name === 'ref' && /note/i.test(type ?? '')) return { omitted: 'noteMarks' };
    if (name === 'lb' || name === 'pb' || name === 'cb') return 'space';
    if (name === 'gap') prose.add('[…]');
    if (name === 'hi' && /\bsu[pb]/.test(rend + rendition))
      element.position = /\bsup/.test(rend + rendition) ? 'raised' : 'lowered';
    if (name === 'stage' && path.some((outer) => /^[pl]$/.test(outer))) return undefined;
    const role = /^div\d$/.test(name) ? 'paragraph' : ROLES.get(name);
    if (role === 'paragraph') prose.endParagraph();
    if (role === 'aside' || role === 'cell') element.isInParagraph = true;
    if (name === 'head' && /^(div\d?|body)$/.test(path.at(-1) ?? ''))
      prose.setLevel(path.filter((outer) => /^div\d?$/.test(outer)).length || 1);
    return role;
  });
  return prose;
}
