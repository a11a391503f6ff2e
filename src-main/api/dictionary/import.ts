/** Imports a file as entries. It is first compared with the dictionary, and what the user takes is then one edit. */
import type { Message } from '../../../src-messages/index.ts';
import {
  DIFFERENCE_KINDS,
  SAFE_CHOICES,
  type Choices,
  type DifferenceKind,
} from '../../engines/dictionary/reimport.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { pageOf } from '../../engines/paging.ts';
import { Problem } from '../../engines/problem.ts';
import type { ImportPlan } from '../../jobs/dictionary/import.ts';
import { getAlphabet, sameLanguages, setAlphabet } from '../../store/dictionary/dictionaries.ts';
import { storedArticles } from '../../store/dictionary/entries.ts';
import {
  contentOfFile,
  listExports,
  listImportedFiles,
  saveImportedFile,
} from '../../store/dictionary/files.ts';
import type { Project } from '../../store/project.ts';
import type { Context, Handlers } from '../context.ts';
import type { Args, ImportReport } from '../contract.ts';
import { readingLabel, receive } from '../transfer.ts';
import { DictionaryEditor } from './editor.ts';

type Request = Args<'dictionaryImport.compare'>;

interface Compared {
  readonly request: Request;
  readonly plan: ImportPlan;
  /** Of the entries that it was compared with. */
  readonly revision: number;
}

/** So many headwords are named in a report. */
const NAMED = 10;

/** The languages that a file turned out to be in, under the project's own codes for them if they are the same. */
export function actualLanguages(found: Languages, asked: Languages): Languages {
  const actual = (side: keyof Languages): string =>
    found[side] === 'und' || baseLanguage(found[side]) === baseLanguage(asked[side])
      ? asked[side]
      : found[side];
  return { from: actual('from'), to: actual('to') };
}

const revisionOf = (project: Project): number => project.revision('entries', 'dictionary_files');

async function compare(context: Context, request: Request, choices: Choices): Promise<Compared> {
  const { project, jobs } = context;
  const { db } = project;
  const { languages, files, reading, separate = false } = request;
  const revision = revisionOf(project);
  const plan = await jobs.run(readingLabel(files[0]!.name), 'planImport', {
    files: files.map(receive),
    options: languages,
    reading,
    entries: storedArticles(db, languages),
    imported: listImportedFiles(db, languages).map((file) => ({
      ...file,
      fileId: file.id,
      ...contentOfFile(db, file.digest),
    })),
    exported: listExports(db, languages).map((file) => ({ ...file, ...contentOfFile(db, file.digest) })),
    isSeparate: separate,
    choices,
  });
  const actual = actualLanguages(plan, languages);
  if (!sameLanguages(actual, languages)) return compare(context, { ...request, languages: actual }, choices);
  return { request, plan, revision };
}

function apply(
  project: Project,
  { request: { languages }, plan, revision }: Compared,
  { take, except }: Choices,
): ImportReport {
  if (revision !== revisionOf(project)) throw new Problem('import.outOfDate');
  const { db } = project;
  const dictionary = new DictionaryEditor(project, languages);
  dictionary.edit('edit.addResource', plan.file.name, () => {
    for (const { key, article, isRestored } of plan.changed)
      dictionary.write(key, article, isRestored ? 'accepted' : undefined);
    for (const key of plan.removed) dictionary.setStatus(key, 'rejected');
    const added = plan.added.values();
    const keys = plan.keys.map((key) =>
      key === true ? dictionary.add(added.next().value!, 'imported', plan.file.writesBack !== null) : key,
    );
    saveImportedFile(db, languages, plan.file, { keys, parts: plan.parts });
    if (plan.alphabet && !getAlphabet(db, languages)) setAlphabet(db, languages, plan.alphabet);
    return undefined;
  });

  const exceptions = new Set(except);
  const left = DIFFERENCE_KINDS.flatMap((kind): Message | [] => {
    const all = plan.differences.filter(
      (one) => one.kind === kind && take[kind] === exceptions.has(one.number),
    );
    const headwords = [...new Set(all.map(({ headword }) => headword))];
    const named = headwords.slice(0, NAMED).join(', ') + (headwords.length > NAMED ? '…' : '');
    return all.length > 0
      ? { id: 'import.notTaken', values: { kind, count: all.length, headwords: named } }
      : [];
  });
  const { repeated, added, changed, removed } = plan;
  const hasMerged = plan.ancestor !== undefined || changed.length > 0;
  return {
    languages,
    summary: plan.summary,
    skipped: [
      ...plan.skipped,
      ...left,
      ...(repeated > 0 ? [{ id: 'import.repeated', values: { count: repeated } } as const] : []),
    ],
    ...(hasMerged && {
      merged: {
        id: 'import.merged',
        values: { added: added.length, changed: changed.length, removed: removed.length },
      },
    }),
  };
}

/** Takes what is new or changed only in the file, and reports the rest. */
export async function importEntries(context: Context, request: Request): Promise<ImportReport> {
  const { project } = context;
  let compared: Compared;
  do compared = await compare(context, request, SAFE_CHOICES);
  while (compared.revision !== revisionOf(project));
  return apply(project, compared, SAFE_CHOICES);
}

export function dictionaryImportHandlers(context: Context): Handlers<'dictionaryImport'> {
  const pending = new WeakMap<Project, Compared & { id: number }>();
  let lastId = 0;
  const comparison = (id: number): Compared => {
    const compared = pending.get(context.project);
    if (compared?.id !== id) throw new Problem('import.outOfDate');
    return compared;
  };
  return {
    'dictionaryImport.compare': async (request) => {
      const { project } = context;
      const compared = { ...(await compare(context, request, SAFE_CHOICES)), id: ++lastId };
      pending.set(project, compared);
      const { differences, ancestor, repeated } = compared.plan;
      const counts: Record<DifferenceKind, number> = { conflict: 0, changed: 0, added: 0, removed: 0 };
      for (const { kind } of differences) counts[kind]++;
      return {
        id: compared.id,
        languages: compared.request.languages,
        ancestor: ancestor ?? null,
        counts,
        repeated,
        choices: SAFE_CHOICES,
      };
    },
    'dictionaryImport.differences': ({ id, kind, ...range }) =>
      pageOf(
        comparison(id).plan.differences.filter((one) => one.kind === kind),
        range,
        (one) => one,
      ),
    'dictionaryImport.apply': async ({ id, choices = SAFE_CHOICES }) => {
      const { project } = context;
      const compared = comparison(id);
      const isPlanned =
        choices.except.length === 0 &&
        DIFFERENCE_KINDS.every((kind) => choices.take[kind] === SAFE_CHOICES.take[kind]);
      const { plan } = isPlanned ? compared : await compare(context, compared.request, choices);
      const report = apply(project, { ...compared, plan }, choices);
      pending.delete(project);
      return report;
    },
  };
}
