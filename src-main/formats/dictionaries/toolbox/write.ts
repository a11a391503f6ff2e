import type { Article, Dictionary } from '../../../engines/dictionary/model.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { emptyArticle } from '../draft.ts';
import { IdPool } from '../ids.ts';
import { encodeText, joinRecords } from '../kept-text.ts';
import { giveIds, withCurrentLinks } from '../links.ts';
import type { WriteOptions } from '../model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import { RecordEditor } from './edit.ts';
import { fieldText, parseFields, plainValue, type Field } from './fields.ts';
import { isEnglish } from './read.ts';
import { articleOf, itemsOf, parseRecord, type ToolboxFrame } from './record.ts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TERMS = new Map(
  Object.entries({
    noun: 'n',
    verb: 'v',
    adjective: 'adj',
    adverb: 'adv',
    name: 'propn',
    pronoun: 'pron',
    numeral: 'num',
    determiner: 'det',
    preposition: 'prep',
    conjunction: 'conj',
    particle: 'prt',
    interjection: 'interj',
  }),
);

/** A Toolbox lexicon with MDF's markers. An imported file keeps its header, its encoding and what was not edited. */
export function writeToolbox(
  dictionary: Dictionary,
  { original, onlyChanged }: Pick<WriteOptions, 'original' | 'onlyChanged'> = {},
  today = new Date(),
): Uint8Array {
  const kept = original?.format === 'toolbox' ? original : undefined;
  const frame = kept ? (JSON.parse(kept.frame) as ToolboxFrame) : newFrame(dictionary);
  const records = (kept?.records ?? []).map(({ text, ids: [id] }) => {
    const fields = parseFields(text);
    return { text, id, fields, entries: parseRecord(fields, frame) };
  });
  const termOf = termsOf(records.flatMap(({ fields }) => fields));
  const date = records.flatMap(({ entries }) => itemsOf(entries[0]!, 'date'))[0]?.fields[0]!.body;
  const articles = withCurrentLinks(dictionary.articles, ({ homograph }) => String(homograph ?? ''));
  const byId = new Map(articles.toReversed().map((article) => [article.id, article]));
  const left = new Set(articles);

  const pool = new IdPool();
  const old = records.flatMap(({ text, id, fields, entries }) => {
    if (id === undefined) return onlyChanged ? [] : text;
    const before = { ...articleOf(entries, frame), id };
    giveIds(before, pool);
    const wanted = byId.get(id);
    if (!wanted || !left.delete(wanted)) return [];
    // The empty lines after a record stay there, whichever field is last.
    const { tail } = fields.at(-1)!;
    const ending = /^[ \t]*(\r*\n|\r)/.exec(tail)?.[0] ?? frame.lineEnd;
    fields.at(-1)!.tail = ending;
    const source = fields.map(fieldText).join('');
    const edited = new RecordEditor(fields, frame, termOf).edit(entries, before, asLinked(wanted, fields));
    if (edited.map(fieldText).join('') === source) return onlyChanged ? [] : text;
    const changed = stamped(edited, date, today, frame);
    changed.at(-1)!.tail = tail;
    return changed.map(fieldText).join('');
  });
  const added = Array.from(left, (article) => {
    const fields = parseFields(`\\${frame.marker}${frame.lineEnd}`);
    // An id is written only where reading the file would not give it.
    const derived = {
      ...emptyArticle(article.headword),
      homograph: article.homograph,
      partOfSpeech: article.partOfSpeech,
    };
    giveIds(derived, pool);
    const id = kept || derived.id === article.id ? undefined : article.id;
    const edited = new RecordEditor(fields, frame, termOf).edit(
      parseRecord(fields, frame),
      emptyArticle(''),
      article,
      id,
    );
    return stamped(edited, date, today, frame).map(fieldText).join('');
  });
  return encodeText(joinRecords(frame, old, added), frame, 'utf-8');
}

function newFrame({ title, from, to }: Dictionary): ToolboxFrame {
  const header = [
    '\\_sh v3.0  400  MDF 4.0',
    ...(plainLine(title) ? [`\\_title ${plainLine(title)}`] : []),
    ...(from === UNKNOWN && to === UNKNOWN ? [] : [`\\_languages ${plainLine(from)} ${plainLine(to)}`]),
  ].join('\r\n');
  const series = to === UNKNOWN || isEnglish(to) ? 'e' : 'n';
  return { header, encoding: 'utf-8', hasByteOrderMark: false, lineEnd: '\r\n', marker: 'lx', series };
}

/** The commonest of the file's terms for each part of speech, or else the usual abbreviation. */
function termsOf(fields: readonly Field[]): (partOfSpeech: string) => string {
  const used = fields.filter(({ marker }) => marker === 'ps').map(({ body }) => plainValue(body));
  const ranked = [...Map.groupBy(used, (term) => term)].sort((a, b) => a[1].length - b[1].length);
  // `vt` says more than that a word is a verb, so it is not given to another.
  const general = ranked.filter(([term]) => !/^v\.? ?(t|i|tr|intr)\.?$|transitive/i.test(term));
  const terms = new Map([...TERMS, ...general.map(([term]) => [partOfSpeechOf(term), term] as const)]);
  return (partOfSpeech) => terms.get(partOfSpeech) ?? partOfSpeech;
}

/** A reference that the record gives without its target's homograph number stays so. */
function asLinked<Entry extends Article>(entry: Entry, fields: readonly Field[]): Entry {
  const texts = new Set(fields.map(({ body }) => plainValue(body).replace(/^.*=\s*/, '')));
  const linked = <Holder extends Pick<Article, 'references'>>(holder: Holder): Holder => ({
    ...holder,
    references: holder.references?.map((reference) => {
      const bare = reference.headword.replace(/\d+$/, '');
      return !texts.has(reference.headword) && texts.has(bare) ? { ...reference, headword: bare } : reference;
    }),
  });
  const subentries = entry.subentries?.map((subentry) => asLinked(subentry, fields));
  return { ...linked(entry), senses: entry.senses.map(linked), subentries };
}

/** The fields with today's date, in the form of the record's own or of `model`. A file without dates gets none. */
function stamped(
  fields: Field[],
  model: string | undefined,
  today: Date,
  { lineEnd }: ToolboxFrame,
): Field[] {
  if (model === undefined) return fields;
  const own = fields.findLast(({ marker }) => marker === 'dt');
  const form = (own?.body || model).trim();
  const two = (number: number): string => String(number).padStart(2, '0');
  const [year, month, day] = [today.getFullYear(), today.getMonth(), two(today.getDate())];
  const text = /^\d{4}-/.test(form)
    ? `${year}-${two(month + 1)}-${day}`
    : `${day}/${MONTHS[month]!}/${/\/\d\d$/.test(form) ? two(year % 100) : year}`;
  if (!own) return [...fields, { marker: 'dt', body: ` ${text}`, tail: lineEnd }];
  own.body = ` ${text}`;
  return fields;
}
