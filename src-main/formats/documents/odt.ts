import { Problem } from '../../engines/problem.ts';
import type { Archive } from './archive.ts';
import { OdtStyles } from './odt-styles.ts';
import { Prose } from './prose.ts';
import { attribute, omissions, roles, walkProse } from './xml-prose.ts';

const ROLES = roles({
  paragraph: 'p h',
  aside: 'note-body frame custom-shape g rect ellipse line connector',
  skipped: 'number binary-data script forms master-styles change-info insertion format-change',
  space: 's tab',
  break: 'line-break',
  table: 'table',
  row: 'table-row',
  cell: 'table-cell covered-table-cell',
});

const OMISSIONS = omissions({
  deleted: 'deletion',
  comments: 'annotation',
  noteMarks: 'note-citation',
  readings: 'ruby-text',
  pictures: 'image',
  formulas: 'object object-ole',
  contents: 'table-of-content alphabetical-index illustration-index table-index',
  hidden: 'hidden-text',
});

const OTHER_BODIES = new Map([
  ['spreadsheet', 'spreadsheet'],
  ['presentation', 'slides'],
]);

/** A list that is being counted: its style, and the last number at each level. */
interface List {
  readonly style: string;
  readonly counters: number[];
}

export function readOdt(archive: Archive): Prose {
  const styles = new OdtStyles();
  const content = archive.openDocument();
  if (archive.has('styles.xml')) styles.read(...archive.xml('styles.xml'));
  return readOdtXml(...content, archive.file.name, styles);
}

/** The text of `content.xml`, or of a flat OpenDocument file. */
export function readOdtXml(part: string, xml: string, file = part, styles = new OdtStyles()): Prose {
  const body = xml.search(/<(\w+:)?body[\s>]/);
  styles.read(part, xml, body);
  const prose = new Prose();
  prose.leftOut.add('headers', styles.headers);
  const outline: List = { style: '', counters: [] };
  /** By their ids, and the latest of each style by its name. */
  const lists = new Map<string | undefined, List>();
  const open: List[] = [];
  let label: string | undefined;
  const count = (
    { style, counters }: List,
    depth: number,
    restart: string | undefined,
  ): string | undefined => {
    counters.length = Math.min(counters.length, depth + 1);
    counters[depth] = restart ? Number(restart) : (counters[depth] ?? styles.start(style, depth) - 1) + 1;
    return styles.label(style, counters);
  };

  walkProse(part, xml, prose, (name, attributes, path, element) => {
    const kind = path.at(-1) === 'body' && OTHER_BODIES.get(name);
    if (kind) throw new Problem('file.notText', { file, kind });
    if (!path.includes('body')) return name === 'master-styles' ? 'skipped' : undefined;
    const value = (key: string): string | undefined => attribute(attributes, key);
    const format = styles.format(name === 'span' ? 'text' : 'paragraph', value('style-name'));
    if (value('display') === 'none' || format.isHidden) return { omitted: 'hidden' };
    if (OMISSIONS.has(name)) return { omitted: OMISSIONS.get(name)! };
    Object.assign(element, format.text);

    const depth = path.slice(path.findLastIndex((outer) => !outer.startsWith('list')) + 1).length >> 1;
    if (name === 'list') {
      const style = value('style-name') ?? open[depth - 1]?.style ?? 'none';
      const resumed = value('continue-list') ?? (value('continue-numbering') === 'true' ? style : '');
      open[depth] = { style, counters: (depth > 0 ? open[depth - 1] : lists.get(resumed))?.counters ?? [] };
      if (depth === 0) lists.set(style, open[0]!).set(value('id'), open[0]!);
      // An item that only holds a deeper list shows no number, and takes none unless it is the first.
      if (
        depth > 0 &&
        label !== undefined &&
        open[depth]!.counters[depth - 1]! > styles.start(style, depth - 1)
      )
        open[depth]!.counters[depth - 1]!--;
      label = undefined;
    } else if (name === 'list-item' && open[depth])
      label = count(open[depth], depth, value('start-value')) ?? '';
    else if (name === 'p' || name === 'h') {
      const level = name === 'h' ? Number(value('outline-level')) || 1 : undefined;
      const isOutlined =
        level && !path.includes('list') && value('is-list-header') !== 'true' && !format.isUnnumbered;
      prose.setLevel(level);
      prose.setLabel(isOutlined ? count(outline, Math.min(level, 10) - 1, value('start-value')) : label);
      label = undefined;
    } else if (name === 'table-cell') element.columns = Number(value('number-columns-repeated'));
    return ROLES.get(name);
  });
  return prose;
}
