import type { Article } from '../../engines/dictionary/model.ts';
import { Problem } from '../../engines/problem.ts';
import type { ExportPlan, ExportRequest } from '../../jobs/dictionary/export.ts';
import { fileName, offerFiles } from '../../jobs/download.ts';
import { getAlphabet } from '../../store/dictionary/dictionaries.ts';
import { storedArticles } from '../../store/dictionary/entries.ts';
import { contentOfFile, listImportedFiles, saveExport } from '../../store/dictionary/files.ts';
import { findWordnet, synsetsById } from '../../store/dictionary/wordnets.ts';
import type { Context } from '../context.ts';
import type { Args, Download } from '../contract.ts';
import { projectFile } from '../shell/folders.ts';
import { DictionaryEditor } from './editor.ts';

type Request = Args<'dictionary.export'>;

function gather(
  { project, installation }: Context,
  request: Request,
): ExportRequest & { fileId: number | null } {
  const { languages, format, entries: scope, through, onlyChanged = false, onlyOwn = false } = request;
  const { db } = project;
  const editor = new DictionaryEditor(project, languages);
  const stored = storedArticles(db, languages);
  const shown = scope === 'accepted' ? [] : editor.list.filtered(scope);
  const chosen = scope === 'accepted' ? stored.filter(({ status }) => status === 'accepted') : shown;
  const unedited = shown
    .filter(({ hasArticle }) => !hasArticle)
    .map(({ key, status }) => ({ key, status, json: JSON.stringify(editor.article(key)) }));
  const entries = [...stored, ...unedited];

  const files = listImportedFiles(db, languages);
  const target = files.findIndex(
    ({ id, writesBack }) => writesBack === format && (through === undefined || id === through),
  );
  if (through && target < 0) throw new Problem('project.gone');

  const wordnet = format === 'wn-lmf' && target < 0 ? findWordnet(db, languages.from) : undefined;
  const linked = (wordnet ? entries : [])
    .flatMap(({ json }) => (JSON.parse(json) as Article).senses)
    .flatMap(({ synset }) => synset ?? []);
  const title = projectFile(project.file).name;
  return {
    format,
    name: fileName(`${title}.${languages.from}-${languages.to}`),
    header: { title, ...languages, alphabet: getAlphabet(db, languages) || undefined },
    entries,
    chosen: chosen.map(({ key }) => key),
    isWhole: scope === 'accepted',
    onlyChanged,
    onlyOwn,
    imported: files.map(({ name, digest }) => ({ name, ...contentOfFile(db, digest) })),
    target,
    fileId: files[target]?.id ?? null,
    options: {
      version: installation.version,
      wordnet: wordnet && { ...wordnet.header, synsets: synsetsById(db, wordnet.id, linked) },
    },
  };
}

const lacksSynsets = ({ options, chosen }: ExportRequest): boolean =>
  chosen.length > 0 && options.wordnet?.synsets.length === 0;

export async function planExport(context: Context, request: Request): Promise<ExportPlan> {
  const gathered = gather(context, request);
  const plan = await context.jobs.run({ id: 'job.planExport' }, 'planExport', gathered);
  return lacksSynsets(gathered) ? { ...plan, problem: { id: 'entry.noneLinked' } } : plan;
}

export async function exportDictionary(context: Context, request: Request): Promise<Download> {
  const { project, jobs } = context;
  const gathered = gather(context, request);
  if (lacksSynsets(gathered)) throw new Problem('entry.noneLinked');
  const { files, snapshot } = await jobs.run({ id: 'job.export' }, 'writeExport', gathered);
  const download = offerFiles(gathered.name, files);
  try {
    const file = { name: download.name, format: request.format, fileId: gathered.fileId };
    if (snapshot) project.write(() => saveExport(project.db, request.languages, file, snapshot));
  } catch {
    // Exporting is how work is rescued from a project that cannot be written. A corrected copy is then merged two ways.
  }
  return download;
}
