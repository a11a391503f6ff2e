import { t, type MessageId } from '../../../src-messages/index.ts';
import {
  nameFinder,
  namesIn,
  PAIR_WIDTH,
  type Block,
  type NumberedName,
} from '../../engines/names/list-blocks.ts';
import type { OutputFile } from '../../formats/bytes/output.ts';
import { tableFile, type TableFormat } from '../../formats/tables/index.ts';
import type { Cell } from '../../formats/tables/tsv.ts';

interface Target {
  /** Without its extension. */
  readonly name: string;
  readonly format: TableFormat;
}

interface Pairs extends Target {
  readonly blocks: readonly Block[];
  /** Undefined where both names are from one list. */
  readonly otherBlocks?: readonly Block[];
  /** All the pairs of the comparison, packed. */
  readonly pairs: Int32Array;
  /** For each pair, its place in `statusNames`. */
  readonly statuses: Uint8Array;
  readonly statusNames: readonly MessageId[];
  /** The places of the pairs to write. */
  readonly places: Int32Array;
}

const nameHeadings = (): string[] => [
  t('names.column.number'),
  t('names.column.name'),
  t('names.column.note'),
];

const nameCells = (found: NumberedName | undefined): Cell[] =>
  found ? [found.id + 1, found.name, found.note] : ['', '', ''];

/** A whole list, or the hits of a search. */
function writeNames(
  asked: Target &
    ({ blocks: readonly Block[] } | { hits: readonly (NumberedName & { distance?: number })[] }),
): OutputFile {
  if ('blocks' in asked)
    return tableFile(asked.name, asked.format, [
      nameHeadings(),
      ...asked.blocks.flatMap(namesIn).map(nameCells),
    ]);
  const rows = asked.hits.map((hit) => [...nameCells(hit), hit.distance ?? '']);
  return tableFile(asked.name, asked.format, [[...nameHeadings(), t('names.column.distance')], ...rows]);
}

function writePairs({ pairs, statuses, statusNames, places, ...asked }: Pairs): OutputFile {
  const finder = (blocks: readonly Block[]): ReturnType<typeof nameFinder> =>
    nameFinder((position) => blocks[position]?.lines ?? '');
  const [firstOf, secondOf] = [finder(asked.blocks), finder(asked.otherBlocks ?? asked.blocks)];
  const verdicts = statusNames.map((id) => t(id));
  const header = [
    ...nameHeadings(),
    ...(['matchNumber', 'match', 'matchNote', 'distance', 'verdict'] as const).map((column) =>
      t(`names.column.${column}`),
    ),
  ];
  const rows = Array.from(places, (at) => {
    const second = secondOf(pairs[at * PAIR_WIDTH + 1]!);
    const distance = second ? pairs[at * PAIR_WIDTH + 2]! : '';
    return [
      ...nameCells(firstOf(pairs[at * PAIR_WIDTH]!)),
      ...nameCells(second),
      distance,
      verdicts[statuses[at]!]!,
    ];
  });
  return tableFile(asked.name, asked.format, [header, ...rows]);
}

export const tasks = { writeNames, writePairs };
