import type { Attributes } from '../bytes/xml.ts';
import type { Declarations } from './css.ts';
import type { Omission } from './left-out.ts';
import { omissions } from './xml-prose.ts';

/** A `page` has a site's menus and banners around its text. The others have none, and `whole` is a page taken as it is. */
export type HtmlSource = 'page' | 'book' | 'markdown' | 'whole';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

export const BLOCKS =
  words(`address article aside blockquote body caption center dd details div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table td th tr ul`);

const NEVER_TEXT = words(`title script style template noscript noframes iframe audio video select
  textarea button datalist rp annotation annotation-xml xml`);
const OMISSIONS = omissions({
  pictures: 'img svg canvas',
  formulas: 'object',
  readings: 'rt',
  deleted: 'del',
});

/** Values of `role` and `epub:type`, without `doc-`, and names of classes that converters and publishers use. */
const MARKS = words(`noteref backlink pagebreak pagenum pageno page-number footnote-ref footnote-back fnanchor
  sdfootnoteanc sdfootnotesym sdendnoteanc sdendnotesym msofootnotereference msoendnotereference mw-editsection
  mw-cite-backlink headerlink sr-only visually-hidden`);
const NAVIGATION = words('navigation toc landmarks page-list');
const NOTES = words('footnote footnotes endnote endnotes rearnote rearnotes sidenote marginnote');
const SITE = words(`banner contentinfo complementary search dialog menu menubar nav navbar navbox breadcrumb
  breadcrumbs sidebar pagination cookie-banner cookie-notice skip-link catlinks`);

/** Whether an element is left out, or set aside to follow the text. */
export function htmlRole(
  name: string,
  attributes: Attributes,
  setting: HtmlSource,
  isInArticle: boolean,
  style: Declarations,
): 'skipped' | 'aside' | Omission | undefined {
  if (OMISSIONS.has(name)) return OMISSIONS.get(name);
  if (NEVER_TEXT.has(name)) return 'skipped';
  if (setting === 'whole' || name === 'html' || name === 'body') return undefined;
  const { role = '', class: classes = '', id = '', title } = attributes;
  const labels = `${role} ${attributes['epub:type'] ?? ''} ${classes}`
    .toLowerCase()
    .replaceAll('doc-', '')
    .split(/\s+/);
  const isAmong = (set: ReadonlySet<string>): boolean => labels.some((label) => set.has(label));
  const mark = labels.find((label) => MARKS.has(label));
  if (mark)
    return mark.startsWith('page')
      ? 'pageNumbers'
      : /back|sym$|link|section/.test(mark)
        ? 'skipped'
        : /only|hidden/.test(mark)
          ? 'hidden'
          : 'noteMarks';
  if (isAmong(NAVIGATION) || name === 'nav')
    return setting === 'page' && !labels.includes('toc') ? 'menus' : 'contents';
  // A link of the class `footnote` is the mark of a note, and not the note.
  if (isAmong(NOTES)) return name === 'a' || name === 'sup' ? 'noteMarks' : 'aside';
  if (
    'hidden' in attributes ||
    style.display === 'none' ||
    style.visibility === 'hidden' ||
    style['mso-hide'] === 'all'
  )
    return 'hidden';
  if (setting === 'page') {
    const isFrame = /^(header|footer|aside)$/.test(name) || /^(header|footer)$/.test(title ?? id);
    if (isAmong(SITE) || SITE.has(id) || NAVIGATION.has(id) || (isFrame && !isInArticle)) return 'menus';
  }
  return name === 'aside' || name === 'figcaption' ? 'aside' : undefined;
}
