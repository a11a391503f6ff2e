/** What a TEI entry and a sense both have besides their grammar: notes, cross-references and all the rest. */
import type { CrossReference, OtherField } from '../../../engines/dictionary/model.ts';
import { element, insertAfter, isElement, setAttribute, type XmlNode } from '../../bytes/xml-tree.ts';
import { fromXmlName, toXmlName } from '../ids.ts';
import * as fields from '../xml/fields.ts';
import { attribute, children, collect, textOf, type Element } from '../xml/records.ts';
import { languageTag, plainText, type Annotations } from '../xml/tidy.ts';
import {
  addTo,
  inLanguage,
  languageOfCitation,
  ownLanguage,
  TYPOGRAPHY,
  type TeiContext,
} from './elements.ts';

// The types of the notes that carry what TEI has no element for.
const DO_NOT_PUBLISH = 'doNotPublish';
const FIELD = 'field';

export function isSynsetLink(part: Element): boolean {
  return part.name === 'xr' && attribute(part, 'subtype') === 'synset';
}

/** `sources` are the elements whose notes are the holder's. `others` are the parts of it that nothing has read. */
export function annotations(
  holder: Element,
  sources: readonly Element[],
  others: readonly Element[],
  context: TeiContext,
): fields.Fields<Pick<Annotations, 'notes' | 'references' | 'doNotPublish' | 'otherFields'>> {
  const all = collect(sources, (source) => children(source, 'note', 'gloss'));
  const typed = (type: string): Element[] => all.filter((note) => attribute(note, 'type') === type);
  const notes = all.filter((note) => ![DO_NOT_PUBLISH, FIELD].includes(attribute(note, 'type')));
  return {
    notes: fields.texts(notes.map(fields.textItem), (text) => addTo(holder, 'note', {}, text)),
    references: references(holder, context),
    doNotPublish: fields.flag(typed(DO_NOT_PUBLISH), () => addTo(holder, 'note', { type: DO_NOT_PUBLISH })),
    otherFields: fields.otherFields(
      [...looseText(holder), ...collect([...others, ...typed(FIELD)], otherField)],
      (added) => {
        for (const { name, language, text } of added) {
          addTo(
            holder,
            'note',
            { type: FIELD, n: name, ...(language && inLanguage(languageTag(language), context)) },
            text,
          );
        }
      },
    ),
  };
}

/** Elements that follow one another with no space are still separate words, unless they are within running text. */
function spaced(node: XmlNode): string {
  if (!isElement(node)) return node;
  return node.content
    .map(spaced)
    .join(node.content.some((part) => !isElement(part) && part.trim()) ? '' : ' ');
}

/** Words that stand in an entry or a sense with no element of their own. Punctuation and numbers are only layout. */
function looseText({ content }: Element): OtherField[] {
  const isWords = (node: XmlNode): node is string => !isElement(node) && /\p{L}/u.test(node);
  return content.filter(isWords).map((text) => ({ name: 'text', text: plainText(text) }));
}

function otherField(part: Element): OtherField[] {
  if (TYPOGRAPHY.includes(part.name)) return [];
  const type = attribute(part, 'type');
  const name = type === FIELD ? attribute(part, 'n') : type ? `${part.name} (${type})` : part.name;
  const language = part.name === 'cit' ? languageOfCitation(part) : ownLanguage(part);
  const link = attribute(part, 'target') || attribute(children(part, 'graphic')[0] ?? part, 'url');
  return [{ name, language, text: plainText(spaced(part)) || link }];
}

/** The model's name of each kind of reference, then Lex-0's and FreeDict's. */
const RELATIONS = [
  ['see', 'related', 'see'],
  ['synonym', 'synonymy', 'syn'],
  ['antonym', 'antonymy', 'ant'],
  ['hypernym', 'hypernymy', 'hyper'],
  ['hyponym', 'hyponymy', 'hypo'],
  ['meronym', 'meronymy', 'mero'],
];

function references(holder: Element, { dialect, ids }: TeiContext): fields.List<CrossReference> {
  const targetOf = ({ targetId }: CrossReference): string | undefined =>
    targetId && ids.has(targetId) ? `#${toXmlName(targetId)}` : undefined;
  const make = (reference: CrossReference): Element => {
    const known = RELATIONS.find(([name]) => name === reference.type);
    const own = toXmlName(reference.type);
    const kind =
      dialect === 'lex-0'
        ? { type: known?.[1] ?? 'related', subtype: known ? undefined : own }
        : { type: known?.[2] ?? own };
    const link = { type: dialect === 'lex-0' ? 'entry' : undefined, target: targetOf(reference) };
    return element('xr', kind, element('ref', link, reference.headword));
  };
  const items = children(holder, 'xr')
    .filter((group) => !isSynsetLink(group))
    .flatMap((group) => {
      const given = attribute(group, 'type');
      const name = fromXmlName((given === 'related' && attribute(group, 'subtype')) || given || 'see');
      const type = name === 'cf' ? 'see' : (RELATIONS.find((names) => names.includes(name))?.[0] ?? name);
      const links = children(group, 'ref', 'ptr');
      return (links.length > 0 ? links : [group]).map((link): fields.Item<CrossReference> => {
        const targetId = fromXmlName(/^#(\S+)$/.exec(attribute(link, 'target'))?.[1] ?? '');
        const value = { type, targetId, headword: textOf(link) };
        const drop = (): void => fields.prune(children(group, 'ref', 'ptr').length > 1 ? link : group);
        const set = (edited: CrossReference): void => {
          if (edited.type !== type || link.name !== 'ref') {
            insertAfter(group, make(edited));
            return drop();
          }
          fields.update(fields.textItem(link), edited.headword);
          if (!fields.same(edited.targetId, targetId)) setAttribute(link, 'target', targetOf(edited));
        };
        return { element: link, value, set, remove: drop };
      });
    });
  return fields.list(
    items.filter(({ value }) => value.headword || value.targetId),
    (reference) => {
      const { attributes, content } = make(reference);
      return children(addTo(holder, 'xr', attributes, ...content))[0];
    },
    (links) =>
      fields.arrangeSiblings(
        links.flatMap((link) => (link.name === 'xr' ? link : [link, link.parent ?? link])),
      ),
  );
}
