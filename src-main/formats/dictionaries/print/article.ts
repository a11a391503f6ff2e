/** An entry as print sets it: paragraphs of styled pieces, which the print page and Word each give their own markup. */
import {
  exampleSeparator,
  grammarAbbreviations,
  labelAbbreviations,
  partOfSpeechAbbreviation,
  referenceAbbreviation,
} from '../../../../src-messages/abbreviations.ts';
import type { Article, CrossReference, Sense, Translation } from '../../../engines/dictionary/model.ts';
import { isBlankSense } from '../xml/tidy.ts';

export type PieceStyle =
  | 'headword'
  | 'homograph'
  | 'variant'
  | 'sound'
  | 'grammar'
  | 'label'
  | 'number'
  | 'translation'
  | 'definition'
  | 'gloss'
  | 'example'
  | 'exampleTranslation'
  | 'quotedFrom'
  | 'note'
  | 'reference'
  | 'idiom'
  | 'derived'
  | 'sign';

/** Spaces and punctuation are strings. */
export type Piece =
  string | { readonly style: PieceStyle; readonly text: string; readonly target?: Article | undefined };

export interface PrintedParagraph {
  readonly kind: 'entry' | 'idiom' | 'derived';
  readonly entry: Article;
  readonly pieces: readonly Piece[];
}

export interface PrintContext {
  /** The number that is printed after an entry's headword, or 0. */
  readonly homographOf: (entry: Article) => number;
  readonly targetOf: (reference: CrossReference) => Article | undefined;
}

type Group = readonly Piece[];

/** An entry is one paragraph with its senses run in, and each idiom and derived word is one under it. */
export function printArticle(article: Article, context: PrintContext): PrintedParagraph[] {
  return [
    { kind: 'entry', entry: article, pieces: printEntry(article, 'headword', context) },
    ...(article.subentries ?? []).map((entry) => {
      const pieces = printEntry(entry, entry.kind, context);
      return { kind: entry.kind, entry, pieces: entry.kind === 'idiom' ? signed('♦', pieces) : pieces };
    }),
  ];
}

function printEntry(entry: Article, style: PieceStyle, context: PrintContext): Piece[] {
  const { pronunciation = '', variants = [] } = entry;
  const senses = entry.senses.filter(
    (sense) => !isBlankSense({ ...sense, synset: undefined }) || sense.references?.length,
  );
  const head = [
    ...piece(style, entry.headword),
    ...piece('homograph', String(context.homographOf(entry) || '')),
  ];
  return spaced([
    joined([head, ...variants.map((variant) => piece('variant', variant))], ', '),
    piece('sound', /^[[/]|^$/.test(pronunciation) ? pronunciation : `[${pronunciation}]`),
    described(entry),
    ...senses.map((sense, at) => [
      ...(senses.length > 1 ? [...piece('number', String(at + 1)), '\u00a0'] : []),
      ...printSense(sense, context),
    ]),
    annotations(entry, context),
  ]);
}

function printSense(sense: Sense, context: PrintContext): Piece[] {
  const { translations, definition = '', examples } = sense;
  return spaced([
    described(sense),
    joined(
      translations.map((each) => spaced([piece('translation', each.text), described(each)])),
      ', ',
    ),
    translations.length > 0
      ? piece('gloss', definition && `(${definition})`)
      : piece('definition', definition),
    ...examples.map(({ source, target, quotedFrom }) =>
      spaced([
        joined(
          [signed('◊', piece('example', source)), piece('exampleTranslation', target)],
          exampleSeparator(target),
        ),
        piece('quotedFrom', quotedFrom ? `(${quotedFrom})` : ''),
      ]),
    ),
    annotations(sense, context),
  ]);
}

/** A program's own notation for features, such as `{Infl}[class:3/4]`, means nothing to a reader. */
const NOTATION = /^\{\w*\}\[|^\[[^\]]*:/;

function described({ partOfSpeech, grammar = {}, labels = [] }: Omit<Translation, 'text'>): Piece[] {
  const features = Object.fromEntries(Object.entries(grammar).filter(([, value]) => !NOTATION.test(value)));
  const terms = [
    partOfSpeech && partOfSpeechAbbreviation(partOfSpeech),
    grammarAbbreviations(features).join(', '),
  ];
  const shown = labelAbbreviations(labels.filter((label) => !NOTATION.test(label)));
  return spaced([piece('grammar', terms.filter(Boolean).join(' ')), piece('label', shown.join(', '))]);
}

function annotations({ notes, references = [] }: Article | Sense, context: PrintContext): Piece[] {
  const link = (reference: CrossReference): Group => {
    const target = context.targetOf(reference);
    const number = target && context.homographOf(target);
    const text = target && reference.targetId ? target.headword : reference.headword;
    return [{ style: 'reference', text, target }, ...piece('homograph', number ? String(number) : '')];
  };
  const groups = Array.from(
    Map.groupBy(references, ({ type }) => type),
    ([type, all]) => [
      ...piece('label', referenceAbbreviation(type)),
      '\u00a0',
      ...joined(all.map(link), ', '),
    ],
  );
  return spaced([...notes.map((note) => signed('•', piece('note', note))), joined(groups, '; ')]);
}

function piece(style: PieceStyle, text: string): Piece[] {
  return text ? [{ style, text }] : [];
}

function signed(sign: string, pieces: Group): Piece[] {
  return [...piece('sign', sign), '\u00a0', ...pieces];
}

function joined(groups: readonly Group[], separator: string): Piece[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, at) => (at > 0 ? [separator, ...group] : group));
}

function spaced(groups: readonly Group[]): Piece[] {
  return joined(groups, ' ');
}
