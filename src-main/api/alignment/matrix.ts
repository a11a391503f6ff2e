import type { Link, Side, Text } from '../../engines/alignment/model.ts';
import { commonEnds } from '../../engines/collections/common-ends.ts';
import { Problem } from '../../engines/problem.ts';
import type { Correction } from '../../jobs/alignment/matrix.ts';
import type { Resident } from '../../jobs/resident.ts';
import type { StoredTexts } from '../../store/alignment/alignments.ts';
import { getPair } from '../../store/alignment/text-pairs.ts';
import type { Project } from '../../store/project.ts';
import type { Context, Handlers } from '../context.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { wordKnowledge, wordKnowledgeKey } from '../word-discovery/knowledge.ts';

/** With more sentences changed than this, or than this share of a text, its words are learned again. */
const MOST_CORRECTED = 200;
const MOST_CORRECTED_SHARE = 0.25;

function wordPairsKey(project: Project, id: number): string {
  return `${id} ${project.revision('glossaries', 'entries')}${wordKnowledgeKey(project, getPair(project.db, id))}`;
}

/** The cells depend on the sentences, the dictionary and what counts as a word. They stay as they are while links are edited. */
export function matrixKey(project: Project, id: number): string {
  return `${project.revision('sentences')} ${wordPairsKey(project, id)}`;
}

/** The run of sentences in which each text has changed, unless one is too long to be a correction. */
export function correctionsBetween(
  before: Record<Side, Text>,
  after: Record<Side, Text>,
): Correction[] | undefined {
  const corrections: Correction[] = [];
  for (const side of ['source', 'target'] as const) {
    const [old, next] = [before[side].sentences, after[side].sentences];
    const shorter = Math.min(old.length, next.length);
    const [head, tail] = commonEnds(old, next, (a, b) => a.text === b.text);
    const changed = Math.max(old.length, next.length) - head - tail;
    if (changed > Math.min(MOST_CORRECTED, MOST_CORRECTED_SHARE * shorter)) return undefined;
    const span = { start: head, end: old.length - tail };
    if (changed > 0) corrections.push({ side, span, sentences: next.slice(head, next.length - tail) });
  }
  return corrections;
}

/** A screen can ask about sentences that an edit has just removed. */
export function assertWithin(texts: Record<Side, Text>, { source, target }: Link): void {
  const inside = source.end <= texts.source.sentences.length && target.end <= texts.target.sentences.length;
  if (!inside || (source.start === source.end && target.start === target.end))
    throw new Problem('project.gone');
}

export function matrixHandlers(context: Context): Handlers<'matrix'> {
  const thread = (id: number): Resident => {
    const { project } = context;
    const { texts, links } = project.alignments.get(id);
    const pair = getPair(project.db, id);
    const resident = context.jobs.resident('matrix', `${wordPairsKey(project, id)} ${pair.from} ${pair.to}`);
    const held = resident.versionOf<StoredTexts>('texts');
    resident.update('texts', texts, () => {
      const corrections = held && correctionsBetween(held, texts);
      if (corrections) return resident.call('correctMatrix', corrections);
      const [dictionary, known] = [knownTerms(project, pair), wordKnowledge(project, pair)];
      return resident.call('loadMatrix', { ...texts, links, dictionary, known });
    });
    return resident;
  };

  return {
    'matrix.tiles': ({ id, tiles }) => thread(id).call('matrixTiles', tiles),
    'matrix.explain': ({ id, links }) => {
      const { texts } = context.project.alignments.get(id);
      for (const link of links) assertWithin(texts, link);
      return thread(id).call('explainLinks', links);
    },
  };
}
