import type { MessageId } from '../../../src-messages/index.ts';
import {
  editLinks,
  isSure,
  keepDecisions,
  linkKey,
  type WorkingLink,
} from '../../engines/alignment/edits.ts';
import { DEFAULT_LENGTH_RATIO, DEFAULT_THRESHOLD } from '../../engines/alignment/index.ts';
import { SIDES } from '../../engines/alignment/model.ts';
import { Problem } from '../../engines/problem.ts';
import type { BatchedTexts, FilePair } from '../../jobs/alignment/align-files.ts';
import type { Input } from '../../jobs/task-thread.ts';
import * as store from '../../store/alignment/text-pairs.ts';
import type { EditRecord } from '../../store/records.ts';
import type { Context, Handlers, Work } from '../context.ts';
import type { AlignSettings } from '../contract.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { readingLabel, receive } from '../transfer.ts';
import { wordKnowledge } from '../word-discovery/knowledge.ts';
import { exportTexts } from './export.ts';
import { chaptersIn } from './headings.ts';
import { LinkList, listRowOf, outlineOf, rowOf } from './link-list.ts';
import { searchLinks } from './link-search.ts';
import { assertWithin, matrixKey } from './matrix.ts';
import { keepTexts } from './new-texts.ts';

function record(label: MessageId, id: number, title: string, link?: number): EditRecord {
  return { label: { id: label, values: { title } }, place: { screen: 'alignment', id, link } };
}

async function keepPair(context: Work, title: string, aligned: BatchedTexts): Promise<number> {
  const [id] = await keepTexts(context, [{ ...aligned, title }], ([id]) =>
    record('edit.addTexts', id!, title),
  );
  return id!;
}

export async function addTexts(
  context: Context,
  title: string,
  files: Omit<FilePair, 'options'>,
): Promise<number> {
  const { project, jobs } = context;
  const languages = { from: files.source.language, to: files.target.language };
  const options = { dictionary: knownTerms(project, languages) };
  const known = wordKnowledge(project, languages);
  const label = { id: 'job.align', values: { title } } as const;
  return keepPair(
    { project, jobs },
    title,
    await jobs.run(label, 'alignFiles', { ...files, options, known }),
  );
}

export async function importTexts(
  { project, jobs }: Context,
  title: string,
  input: Input<'importPairs'>,
): Promise<{ id: number; links: number }> {
  const aligned = await jobs.run(readingLabel(input.file.name), 'importPairs', input);
  return { id: await keepPair({ project, jobs }, title, aligned), links: aligned.links.length };
}

async function realign(
  { project, jobs }: Context,
  id: number,
  settings: AlignSettings | undefined,
): Promise<number> {
  const { title, ...languages } = store.getPair(project.db, id);
  const { texts, links } = project.alignments.get(id);
  const revision = project.revision('sentences');
  const fixed = links.filter((link) => link.status !== 'computed');
  const options = { ...settings, fixed, dictionary: knownTerms(project, languages) };
  const computed = await jobs.run({ id: 'job.align', values: { title } }, 'align', {
    ...texts,
    options,
    known: wordKnowledge(project, languages),
  });
  if (project.revision('sentences') !== revision) throw new Problem('link.textChanged');

  const current = project.alignments.get(id).links;
  const next = keepDecisions(computed, current);
  project.history.edit(
    () => project.alignments.save(id, next),
    () => record('edit.realign', id, title),
  );
  const known = new Set(current.map(linkKey));
  return next.filter((link) => !known.has(linkKey(link))).length;
}

/** A click on the matrix is easily made by mistake, and one far from the path would cross many links. */
function assertConfirmedKept(links: readonly WorkingLink[], next: readonly WorkingLink[]): void {
  const confirmed = (all: readonly WorkingLink[]): number =>
    all.filter((link) => link.status === 'confirmed').length;
  const lost = confirmed(links) - confirmed(next);
  if (lost > 0) throw new Problem('link.crossesConfirmed', { count: lost });
}

export function alignmentHandlers(context: Context): Handlers<'alignment'> {
  const edit = (label: MessageId, id: number, change: () => void, link?: number): void => {
    const { title } = store.getPair(context.project.db, id);
    context.project.history.edit(change, () => record(label, id, title, link));
  };

  return {
    'alignment.defaults': () => ({
      method: 'combined',
      threshold: DEFAULT_THRESHOLD,
      lengthRatio: DEFAULT_LENGTH_RATIO,
    }),
    'alignment.pairs': () => store.listPairs(context.project.db),
    'alignment.add': ({ title, source, target, presplit }) =>
      addTexts(context, title, {
        source: { ...source, file: receive(source.file) },
        target: { ...target, file: receive(target.file) },
        presplit,
      }),
    'alignment.import': ({ title, file, ...options }) =>
      importTexts(context, title, { ...options, file: receive(file) }),
    'alignment.locate': (sentence) => context.project.alignments.linkHolding(sentence),
    'alignment.rename': ({ id, title }) =>
      edit('edit.rename', id, () => store.renamePair(context.project.db, id, title)),
    'alignment.remove': ({ id }) => edit('edit.remove', id, () => store.removePair(context.project.db, id)),
    'alignment.outline': ({ id, view = { onlyDoubtful: false, unfolded: [] }, compact }) => ({
      ...outlineOf(context.project.alignments.get(id), view, compact),
      matrixKey: matrixKey(context.project, id),
    }),
    'alignment.rows': ({ id, offset, limit }) => {
      const { texts, links } = context.project.alignments.get(id);
      return {
        total: links.length,
        items: links.slice(offset, offset + limit).map((link) => rowOf(texts, link)),
      };
    },
    'alignment.list': ({ id, view, offset, limit }) => {
      const alignment = context.project.alignments.get(id);
      const list = LinkList.of(alignment, view);
      const length = Math.max(0, Math.min(limit, list.length - offset));
      return {
        total: list.length,
        items: Array.from({ length }, (_, k) => listRowOf(alignment, list.at(offset + k))),
      };
    },
    'alignment.step': ({ id, view, link, by }) =>
      LinkList.of(context.project.alignments.get(id), view).step(link, by),
    'alignment.chapters': ({ id }) => chaptersIn(context.project.alignments.get(id)),
    'alignment.countSure': ({ id, confidence }) =>
      context.project.alignments.get(id).links.filter((link) => isSure(link, confidence)).length,
    'alignment.search': ({ id, query }) => searchLinks(context.project.alignments.get(id), query),
    'alignment.edit': ({ id, edit: change }) => {
      const { alignments } = context.project;
      const alignment = alignments.get(id);
      if (change.type === 'pin') assertWithin(alignment.texts, change.link);
      // A selection that an earlier edit left past the end means the last link.
      const within =
        change.type === 'pin'
          ? change
          : { ...change, index: Math.min(change.index, alignment.links.length - 1) };
      const { links, index } = editLinks(alignment.links, within);
      if (change.type === 'pin') assertConfirmedKept(alignment.links, links);
      const isRange = 'last' in change && (change.last ?? 0) > change.index;
      edit(
        isRange ? `edit.links.${change.type}` : `edit.link.${change.type}`,
        id,
        () => alignments.save(id, links),
        index,
      );
      return { index, total: links.length };
    },
    'alignment.rewrite': ({ id, index, ...written }) => {
      const { db, alignments } = context.project;
      const { texts, links } = alignments.get(id);
      const link = links[index];
      if (!link) throw new Problem('project.gone');
      const rewrite = (): void => {
        for (const side of SIDES) {
          const old = texts[side].sentences.slice(link[side].start, link[side].end);
          if (written[side].length === 0 && old.every(({ text }) => text === '')) continue;
          if (written[side].length === 0 || old.length === 0) throw new Problem('link.sideMustStay');
          store.rewriteSentences(db, id, side, old, written[side]);
        }
      };
      edit('edit.rewrite', id, rewrite, index);
    },
    'alignment.realign': ({ id, settings }) => realign(context, id, settings),
    'alignment.export': ({ id, format, confirmedOnly }) => exportTexts(context, [id], format, confirmedOnly),
  };
}
