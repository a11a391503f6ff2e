import { attribute, roles, walkProse } from './xml-prose.ts';
import { Prose } from './prose.ts';

const ROLES = roles({
  paragraph: 'p v subtitle text-author td th',
  skipped: 'description binary stylesheet',
});

/** The text of a FictionBook 2 file. Its notes are in a second body, each with its number for a title. */
export function readFb2(file: string, xml: string): Prose {
  const prose = new Prose();
  let isInNotes = false;
  walkProse(file, xml, prose, (name, attributes, path) => {
    if (name === 'p' && path.at(-1) === 'title' && path.at(-2) === 'section')
      prose.setLevel(path.filter((outer) => outer === 'section').length);
    if (name === 'body') isInNotes = /^(notes|comments)$/.test(attributes.name ?? '');
    const isNoteMark =
      name === 'a' ? attribute(attributes, 'type') === 'note' : name === 'title' && isInNotes;
    return isNoteMark ? 'skipped' : ROLES.get(name);
  });
  return prose;
}
