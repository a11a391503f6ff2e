import { t } from '../../../src-messages/index.ts';
import type { Side } from '../../engines/alignment/model.ts';
import { Concordance, type Line, type Question } from '../../engines/concordance/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { OutputFile } from '../../formats/bytes/output.ts';
import { tableFile, type TableFormat } from '../../formats/tables/index.ts';
import type { Cell } from '../../formats/tables/tsv.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';
import { morphologyOf } from './morphology.ts';
import type { OwnMorphology } from './own-hunspell.ts';

/** A link of a text pair, with the id of its first sentence. */
export interface TextLink {
  readonly text: number;
  readonly title: string;
  readonly sentence: number;
  readonly source: string;
  readonly target: string;
  readonly confidence: number;
}

type Paged = Question & { readonly offset: number; readonly limit: number };

const MOST_EXPORTED_COLLOCATIONS = 1000;

/** A thread holds one pair of languages. Tasks wait for it in turn, so they keep their order. */
let held: Promise<Concordance<TextLink>>;
const texts = new Map<number, TextLink[]>();

async function start(
  languages: Languages,
  own: Record<Side, OwnMorphology>,
  known?: WordKnowledge,
): typeof held {
  const morphologies = {
    source: morphologyOf(languages.from, own.source),
    target: morphologyOf(languages.to, own.target),
  };
  const finders = await wordFinders([languages.from, languages.to], known);
  return new Concordance({ ...languages, morphologies, finders });
}

function lineCells({ pair, side, node, translation }: Line<TextLink>): Cell[] {
  const text = pair[side];
  const parts = [
    text.slice(0, node.start).trim(),
    text.slice(node.start, node.end),
    text.slice(node.end).trim(),
  ];
  return [...parts, translation, pair[side === 'source' ? 'target' : 'source'], pair.title];
}

function lineRows(concordance: Concordance<TextLink>, question: Question): Cell[][] {
  const headings = ['left', 'node', 'right', 'translation', 'counterpart', 'text'] as const;
  return [
    headings.map((name) => t(`concordance.column.${name}`)),
    ...concordance.lines(question, { offset: 0, limit: Infinity }).items.map(lineCells),
  ];
}

function collocationRows(concordance: Concordance<TextLink>, question: Question): Cell[][] {
  const headings = [
    'collocate',
    'logDice',
    'count',
    'phrase',
    'translation',
    'example',
    'counterpart',
  ] as const;
  return [
    headings.map((name) => t(`concordance.column.${name}`)),
    ...concordance
      .collocations(question, MOST_EXPORTED_COLLOCATIONS)
      .map(({ collocate, logDice, count, phrase, translation, example: { pair, side } }) => [
        collocate,
        Number(logDice.toFixed(2)),
        count,
        phrase,
        translation,
        ...(side === 'source' ? [pair.source, pair.target] : [pair.target, pair.source]),
      ]),
  ];
}

export const tasks = {
  async startConcordance(given: {
    languages: Languages;
    own: Record<Side, OwnMorphology>;
    known: WordKnowledge | undefined;
  }): Promise<void> {
    await (held = start(given.languages, given.own, given.known));
  },
  /** Replaces `removed` links of a text from `start` on. Queries see the change after `useConcordanceTexts`. */
  spliceConcordanceText(change: { text: number; start: number; removed: number; links: TextLink[] }): void {
    const links = texts.get(change.text) ?? [];
    links.splice(change.start, change.removed, ...change.links);
    texts.set(change.text, links);
  },
  /** Forgets all other texts, and returns how many links are not in the index. */
  async useConcordanceTexts(ids: readonly number[]): Promise<number> {
    const kept = new Set(ids);
    for (const id of texts.keys()) if (!kept.has(id)) texts.delete(id);
    const links = ids.flatMap((id) => texts.get(id) ?? []);
    return (await held).setPairs(links);
  },
  indexConcordance: async (): Promise<void> => (await held).index().prepare(),
  concordanceLines: async ({ offset, limit, ...question }: Paged) =>
    (await held).lines(question, { offset, limit }),
  async concordancePairs({ offset, limit, ...question }: Paged) {
    const concordance = await held;
    return { ...concordance.pairs(question, { offset, limit }), isComplete: concordance.isIndexed };
  },
  concordanceSummary: async (question: Question) => (await held).summary(question),
  async writeConcordance(asked: {
    question: Question;
    table: 'lines' | 'collocations';
    name: string;
    format: TableFormat;
  }): Promise<OutputFile> {
    const rows = (asked.table === 'lines' ? lineRows : collocationRows)(await held, asked.question);
    return tableFile(asked.name, asked.format, rows);
  },
};
