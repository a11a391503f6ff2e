import { t } from '../../../src-messages/index.ts';
import type { Piece } from '../../engines/alignment/collections/divide.ts';
import { isTwoSided, keepDecisions, type WorkingLink } from '../../engines/alignment/edits.ts';
import { SIDES, type Side } from '../../engines/alignment/model.ts';
import { Problem } from '../../engines/problem.ts';
import { hasMemory } from '../../store/alignment/memories.ts';
import { getDetails, setDetails } from '../../store/alignment/text-details.ts';
import { addPairs, getPair, removePair } from '../../store/alignment/text-pairs.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { finish } from '../../store/slices.ts';
import type { Context, Handlers } from '../context.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { wordKnowledge } from '../word-discovery/knowledge.ts';

const LONGEST_TITLE = 60;

/** The links of a piece with the decisions made on the whole, and those decisions that it has taken over. */
function withDecisions(
  piece: Piece,
  decided: readonly WorkingLink[],
): { links: readonly WorkingLink[]; kept: WorkingLink[] } {
  const places = {
    source: new Map(piece.numbers.source.map((number, k) => [number, k])),
    target: new Map(piece.numbers.target.map((number, k) => [number, k])),
  };
  const computed = keepDecisions(piece.links, []);
  const kept: WorkingLink[] = [];
  const moved = decided.flatMap((link): WorkingLink[] => {
    const [source, target] = SIDES.map((side) => {
      const [start, last] = [places[side].get(link[side].start), places[side].get(link[side].end - 1)];
      const isWhole =
        start !== undefined &&
        last !== undefined &&
        last - start === link[side].end - 1 - link[side].start &&
        last >= start;
      return isWhole ? { start, end: last + 1 } : undefined;
    });
    if (isTwoSided(link)) {
      if (!source || !target) return [];
      kept.push(link);
      return [{ ...link, source, target }];
    }
    // A sentence that had no counterpart keeps its mark if it still has none. One left out takes its new link with it.
    const [side, span] = source ? (['source', source] as const) : (['target', target] as const);
    const now =
      span &&
      computed.filter(
        (own) => own[side].start < span.end && own[side].end > span.start && own[side].end > own[side].start,
      );
    if (!now || (link.status !== 'leftOut' && now.some(isTwoSided))) return [];
    kept.push(link);
    return now.map((own) => ({ ...own, status: link.status }));
  });
  return { links: keepDecisions(piece.links, moved), kept };
}

function titleOf({ source: { sentences } }: Record<Side, Piece[Side]>): string | undefined {
  const opening = sentences.slice(0, 3).map(({ text }) => text);
  return opening
    .filter((text) => text.length <= LONGEST_TITLE && /\p{L}$/u.test(text) && !/^[IVXLC]+$/.test(text))
    .at(-1);
}

/** Collections whose parts stand in different orders. */
export function partsHandlers(context: Context): Handlers<'parts'> {
  const partsOf = cacheByRevision(['sentences'], async (project, id: number) => {
    // Its parts could not be written back into the file.
    if (hasMemory(project.db, id)) return [];
    const languages = getPair(project.db, id);
    return context.jobs.resident('parts').call('findReorderedParts', {
      ...project.alignments.get(id).texts,
      options: { dictionary: knownTerms(project, languages) },
      known: wordKnowledge(project, languages),
    });
  });

  return {
    'parts.count': async ({ id }) => (await partsOf(context.project, id)).length,
    'parts.divide': async ({ id }) => {
      const { project, jobs } = context;
      const { db, history, alignments } = project;
      const { title, ...languages } = getPair(db, id);
      const revision = project.revision('sentences');
      const { texts } = alignments.get(id);
      const parts = await partsOf(project, id);
      if (parts.length === 0) throw new Problem('parts.none');
      const { pieces, rest } = await jobs.run({ id: 'job.align', values: { title } }, 'divide', {
        ...texts,
        parts,
        options: { dictionary: knownTerms(project, languages) },
        known: wordKnowledge(project, languages),
      });
      if (project.revision('sentences') !== revision) throw new Problem('link.textChanged');

      const decided = alignments.get(id).links.filter(({ status }) => status !== 'computed');
      const lost = new Set(decided);
      const details = getDetails(db, id);
      const add = (piece: Piece, name: string): number => {
        const { links, kept } = withDecisions(piece, decided);
        for (const link of kept) lost.delete(link);
        const added = finish(addPairs(db, [{ ...piece, title: name, links }]))[0]!;
        alignments.save(added, links);
        setDetails(db, added, details);
        return added;
      };
      const ids = history.edit(
        () => {
          const added = pieces.map((piece, k) =>
            add(piece, `${title}, ${k + 1}${titleOf(piece) ? `: ${titleOf(piece)}` : ''}`),
          );
          if (rest) added.push(add(rest, t('parts.rest', { title })));
          removePair(db, id);
          return added;
        },
        () => ({
          label: { id: 'parts.edit.divide', values: { title } },
          place: { screen: 'alignment', id, inTable: true },
        }),
      );
      return { ids, parts: pieces.length, lostDecisions: lost.size };
    },
  };
}
