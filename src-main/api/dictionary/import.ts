/** Imports a file as entries. It is first compared with the dictionary, and what the user takes is then one edit. */
import {
  DIFFERENCE_KINDS,
  SAFE_CHOICES,
  type Choices,
  type DifferenceKind,
} from '../../engines/dictionary/reimport.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { BATCH_ITEMS, inBatches, itemsOf, pageOfBatches, type Batches } from '../../jobs/batches.ts';
import type { ImportPlan } from '../../jobs/dictionary/import.ts';
import { getAlphabet, sameLanguages, setAlphabet } from '../../store/dictionary/dictionaries.ts';
import { storedArticles, type StoredArticle } from '../../store/dictionary/entries.ts';
import {
  contentOfFile,
  listExports,
  listImportedFiles,
  saveImportedFile,
} from '../../store/dictionary/files.ts';
import { DICTIONARY_TABLES } from '../../store/dictionary/schema.ts';
import { LARGE_EDIT_ROWS } from '../../store/history.ts';
import type { Project } from '../../store/project.ts';
import type { Steps } from '../../store/slices.ts';
import type { Context, Handlers, Work } from '../context.ts';
import type { Args, ImportReport } from '../contract.ts';
import { saveLarge } from '../saving.ts';
import { readingLabel, receive } from '../transfer.ts';
import { DictionaryEditor } from './editor.ts';

type Request = Args<'dictionaryImport.compare'>;

interface Compared {
  readonly request: Request;
  readonly plan: ImportPlan;
  /** Of the entries that it was compared with. */
  readonly revision: number;
}

/** The languages that a file turned out to be in, under the project's own codes for them if they are the same. */
export function actualLanguages(found: Languages, asked: Languages): Languages {
  const actual = (side: keyof Languages): string =>
    found[side] === 'und' || baseLanguage(found[side]) === baseLanguage(asked[side])
      ? asked[side]
      : found[side];
  return { from: actual('from'), to: actual('to') };
}

const revisionOf = (project: Project): number => project.revision('entries', 'dictionary_files');

function* readEntries(
  project: Project,
  languages: Languages,
): Steps<{ entries: Batches<StoredArticle>; revision: number }> {
  const revision = revisionOf(project);
  const parts: Uint8Array[] = [];
  for (let after = 0, length = 0; ; yield) {
    const rows = storedArticles(project.db, languages, { after, limit: BATCH_ITEMS });
    if (rows.length === 0) return { entries: { length, parts }, revision };
    parts.push(...inBatches(rows).parts);
    length += rows.length;
    after = rows.at(-1)!.id;
  }
}

async function compare(context: Work, request: Request, choices: Choices): Promise<Compared> {
  const { project, jobs } = context;
  const { db } = project;
  const { languages, files, reading, separate = false } = request;
  const { entries, revision } = await project.readInSlices(readEntries(project, languages));
  const plan = await jobs.run(readingLabel(files[0]!.name), 'planImport', {
    files: files.map(receive),
    options: languages,
    reading,
    entries,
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

function* write(project: Project, { request: { languages }, plan, revision }: Compared): Steps {
  if (revision !== revisionOf(project)) throw new Problem('import.outOfDate');
  const { db } = project;
  const dictionary = new DictionaryEditor(project, languages);
  for (const { key, article, isRestored } of itemsOf(plan.changed))
    yield void dictionary.write(key, article, isRestored ? 'accepted' : undefined);
  for (const key of plan.removed) yield void dictionary.setStatus(key, 'rejected');
  const added = itemsOf(plan.added);
  const keys: (string | null)[] = [];
  for (const key of plan.keys) {
    keys.push(
      key === true ? dictionary.add(added.next().value!, 'imported', plan.file.writesBack !== null) : key,
    );
    yield;
  }
  if (plan.alphabet && !getAlphabet(db, languages)) setAlphabet(db, languages, plan.alphabet);
  if (rowsOf(plan) >= LARGE_EDIT_ROWS) yield* project.prepareEntries(languages);
  saveImportedFile(db, languages, plan.file, { keys, parts: plan.parts });
}

const rowsOf = ({ added, changed, removed }: ImportPlan): number =>
  added.length + changed.length + removed.length;

async function apply(work: Work, compared: Compared): Promise<ImportReport> {
  const { plan } = compared;
  const { languages } = compared.request;
  await saveLarge(work, {
    steps: write(work.project, compared),
    rows: rowsOf(plan),
    holds: ['entries', ...DICTIONARY_TABLES],
    describe: () => ({
      label: { id: 'edit.addResource', values: { title: plan.file.name } },
      place: { screen: 'dictionary', languages },
    }),
  });
  const { added, changed, removed } = plan;
  const hasMerged = plan.ancestor !== undefined || changed.length > 0;
  return {
    languages,
    summary: plan.summary,
    skipped: plan.skipped,
    ...(hasMerged && {
      merged: {
        id: 'import.merged',
        values: { added: added.length, changed: changed.length, removed: removed.length },
      },
    }),
  };
}

/** Takes what is new or changed only in the file, and reports the rest. */
export async function importEntries({ project, jobs }: Context, request: Request): Promise<ImportReport> {
  for (;;) {
    const compared = await compare({ project, jobs }, request, SAFE_CHOICES);
    await project.idle();
    if (compared.revision === revisionOf(project)) return apply({ project, jobs }, compared);
  }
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
      const count = (kind: DifferenceKind): number => differences[kind].length;
      return {
        id: compared.id,
        languages: compared.request.languages,
        ancestor: ancestor ?? null,
        counts: {
          conflict: count('conflict'),
          changed: count('changed'),
          added: count('added'),
          removed: count('removed'),
        },
        repeated,
        choices: SAFE_CHOICES,
      };
    },
    'dictionaryImport.differences': ({ id, kind, ...range }) =>
      pageOfBatches(comparison(id).plan.differences[kind], range),
    'dictionaryImport.apply': async ({ id, choices = SAFE_CHOICES }) => {
      const { project } = context;
      const compared = comparison(id);
      const isPlanned =
        choices.except.length === 0 &&
        DIFFERENCE_KINDS.every((kind) => choices.take[kind] === SAFE_CHOICES.take[kind]);
      const { plan } = isPlanned ? compared : await compare(context, compared.request, choices);
      const report = await apply({ project, jobs: context.jobs }, { ...compared, plan });
      pending.delete(project);
      return report;
    },
  };
}
