import { Problem } from '../../engines/problem.ts';
import type { Archive } from './archive.ts';
import { attribute, roles, walkProse } from './xml-prose.ts';
import { Prose } from './prose.ts';

const ROLES = roles({
  paragraph: 'p h',
  aside: 'note-body frame custom-shape g rect ellipse line connector',
  skipped: `tracked-changes annotation note-citation number ruby-text image object binary-data script forms
    master-styles table-of-content alphabetical-index illustration-index table-index hidden-text`,
  space: 's tab',
  break: 'line-break',
});

const OTHER_BODIES = new Map([
  ['spreadsheet', 'spreadsheet'],
  ['presentation', 'slides'],
]);

export function readOdt(archive: Archive): Prose {
  return readOdtXml(...archive.openDocument(), archive.file.name);
}

/** The text of `content.xml`, or of a flat OpenDocument file. */
export function readOdtXml(part: string, xml: string, file = part): Prose {
  const prose = new Prose();
  const hidden = new Set<string | undefined>();
  let style = '';
  let previous = '';
  walkProse(part, xml, prose, (name, attributes) => {
    const kind = previous === 'body' && OTHER_BODIES.get(name);
    if (kind) throw new Problem('file.notText', { file, kind });
    previous = name;
    const isHidden = attribute(attributes, 'display') === 'none';
    if (name === 'style') style = attribute(attributes, 'name') ?? '';
    else if (name === 'text-properties' && isHidden) hidden.add(style);
    else if (isHidden || hidden.has(attribute(attributes, 'style-name'))) return 'skipped';
    if (name === 'h') prose.setLevel(Number(attribute(attributes, 'outline-level')) || 1);
    return ROLES.get(name);
  });
  return prose;
}
