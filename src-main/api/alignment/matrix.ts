import type { Link, Side, Text } from '../../engines/alignment/model.ts';
import { Problem } from '../../engines/problem.ts';
import type { Resident } from '../../jobs/resident.ts';
import { getPair } from '../../store/alignment/text-pairs.ts';
import type { Project } from '../../store/project.ts';
import type { Context, Handlers } from '../context.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { wordKnowledge, wordKnowledgeKey } from '../word-discovery/knowledge.ts';

/** The cells depend on the sentences, the dictionary and what counts as a word. They stay as they are while links are edited. */
export function matrixKey(project: Project, id: number): string {
  const words = wordKnowledgeKey(project, getPair(project.db, id));
  return `${id} ${project.revision('sentences', 'glossaries', 'entries')}${words}`;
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
    return context.jobs.resident('matrix', matrixKey(project, id), (started) =>
      started.call('loadMatrix', {
        ...texts,
        links,
        dictionary: knownTerms(project, pair),
        known: wordKnowledge(project, pair),
      }),
    );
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
