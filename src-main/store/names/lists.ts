import { crc32 } from 'node:zlib';
import {
  BLOCK_LINES,
  lineOf,
  namesIn,
  nameFinder,
  blockOf,
  type Block,
  type NotedName,
  type NumberedName,
} from '../../engines/names/list-blocks.ts';
import { Problem } from '../../engines/problem.ts';
import type { Db } from '../database.ts';
import type { Page, Range, Resource, Titled } from '../records.ts';
import type { Steps } from '../slices.ts';

/** What is known of a block without reading it. The stamp changes whenever its text does. */
interface BlockOutline {
  readonly position: number;
  readonly size: number;
  readonly stamp: number;
}

export function listNameLists(db: Db): Resource[] {
  return db
    .prepare<[], Resource>(
      `SELECT id, title, (SELECT ifnull(sum(size), 0) FROM roster_blocks WHERE roster_id = rosters.id) AS size
       FROM rosters ORDER BY id`,
    )
    .all();
}

export function getNameList(db: Db, id: number): Titled {
  const row = db.prepare<[number], Titled>('SELECT id, title FROM rosters WHERE id = ?').get(id);
  if (!row) throw new Problem('project.gone');
  return row;
}

export function addNameList(db: Db, title: string): number {
  return Number(db.prepare('INSERT INTO rosters (title) VALUES (?)').run(title).lastInsertRowid);
}

export function renameNameList(db: Db, id: number, title: string): void {
  db.prepare('UPDATE rosters SET title = @title WHERE id = @id AND title != @title').run({ id, title });
}

export function removeNameList(db: Db, id: number): void {
  db.prepare('DELETE FROM name_verdicts WHERE ? IN (roster_id, other_id)').run(id);
  db.prepare('DELETE FROM roster_blocks WHERE roster_id = ?').run(id);
  db.prepare('DELETE FROM rosters WHERE id = ?').run(id);
}

export function outlineOf(db: Db, listId: number): BlockOutline[] {
  return db
    .prepare<[number], BlockOutline>(
      'SELECT position, size, stamp FROM roster_blocks WHERE roster_id = ? ORDER BY position',
    )
    .all(listId);
}

/** The blocks at the positions, in order. One that does not exist is empty. */
export function readBlocks(db: Db, listId: number, positions: readonly number[]): Block[] {
  const text = db
    .prepare<[number, number], string>('SELECT lines FROM roster_blocks WHERE roster_id = ? AND position = ?')
    .pluck();
  return positions.map((position) => ({ position, lines: text.get(listId, position) ?? '' }));
}

export function allBlocks(db: Db, listId: number): Block[] {
  return db
    .prepare<[number], Block>(
      'SELECT position, lines FROM roster_blocks WHERE roster_id = ? ORDER BY position',
    )
    .all(listId);
}

/** A number that changes with any name of the list. */
export function stampOf(db: Db, listId: number): number {
  return crc32(Uint32Array.from(outlineOf(db, listId), ({ stamp }) => stamp));
}

function blockWriter(db: Db, listId: number): (block: Block) => void {
  const place = 'roster_id = @listId AND position = @position';
  const update = db.prepare(
    `UPDATE roster_blocks SET size = @size, stamp = @stamp, lines = @lines WHERE ${place} AND lines != @lines`,
  );
  const insert = db.prepare(
    `INSERT INTO roster_blocks (roster_id, position, size, stamp, lines)
     SELECT @listId, @position, @size, @stamp, @lines WHERE NOT EXISTS (SELECT 1 FROM roster_blocks WHERE ${place})`,
  );
  return ({ position, lines }) => {
    const row = {
      listId,
      position,
      lines,
      size: lines.split('\n').filter(Boolean).length,
      stamp: crc32(lines),
    };
    if (update.run(row).changes === 0) insert.run(row);
  };
}

/** Adds the lines of the texts to the end of a list, and returns the id of the first. */
export function* appendLines(db: Db, listId: number, texts: readonly string[]): Steps<number> {
  const last = outlineOf(db, listId).at(-1)?.position;
  const lines = last === undefined ? [] : readBlocks(db, listId, [last])[0]!.lines.split('\n');
  let position = last ?? 0;
  const first = position * BLOCK_LINES + lines.length;
  const write = blockWriter(db, listId);
  for (const text of texts) {
    lines.push(...text.split('\n'));
    while (lines.length >= BLOCK_LINES)
      yield write({ position: position++, lines: lines.splice(0, BLOCK_LINES).join('\n') });
  }
  if (lines.length > 0) write({ position, lines: lines.join('\n') });
  return first;
}

/** Gives the names a new text, or with `null` removes them, and returns how many of them were there. */
export function replaceNames(db: Db, listId: number, ids: Iterable<number>, by: NotedName | null): number {
  const wanted = Map.groupBy(ids, blockOf);
  const changed: Block[] = [];
  let count = 0;
  for (const { position, lines: text } of readBlocks(db, listId, [...wanted.keys()])) {
    const lines = text.split('\n');
    const present = new Set(wanted.get(position)!.filter((id) => lines[id % BLOCK_LINES]));
    for (const id of present) lines[id % BLOCK_LINES] = by ? lineOf(by) : '';
    if (present.size > 0) changed.push({ position, lines: lines.join('\n') });
    count += present.size;
  }
  changed.forEach(blockWriter(db, listId));
  return count;
}

export function namesById(db: Db, listId: number): (id: number) => NumberedName | undefined {
  return nameFinder((position) => readBlocks(db, listId, [position])[0]!.lines);
}

export function pageOfNames(db: Db, listId: number, { offset, limit }: Range): Page<NumberedName> {
  const items: NumberedName[] = [];
  let total = 0;
  for (const { position, size } of outlineOf(db, listId)) {
    if (total + size > offset && total < offset + limit) {
      const names = namesIn(readBlocks(db, listId, [position])[0]!);
      items.push(...names.slice(Math.max(0, offset - total), offset + limit - total));
    }
    total += size;
  }
  return { total, items };
}

/** The row at which a name stands in its list, or stood before it was removed. */
export function rowOfName(db: Db, listId: number, id: number): number {
  const before = outlineOf(db, listId).filter(({ position }) => position < blockOf(id));
  const beside = namesIn(readBlocks(db, listId, [blockOf(id)])[0]!).filter((name) => name.id < id);
  return before.reduce((sum, { size }) => sum + size, beside.length);
}

/** A test of whether a list has a name with the id. Only blocks with gaps are read for it. */
export function presenceIn(db: Db, listId: number): (id: number) => boolean {
  const outline = outlineOf(db, listId);
  const present = new Uint8Array(outline.length * BLOCK_LINES).fill(1);
  const gapped = outline.filter(({ size }) => size < BLOCK_LINES).map(({ position }) => position);
  for (const { position, lines } of readBlocks(db, listId, gapped)) {
    const texts = lines.split('\n');
    for (let at = 0; at < BLOCK_LINES; at++) if (!texts[at]) present[position * BLOCK_LINES + at] = 0;
  }
  return (id) => present[id] === 1;
}
