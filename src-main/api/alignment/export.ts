import type { Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { capitalised } from '../../engines/morphology/letter-case.ts';
import { Problem } from '../../engines/problem.ts';
import { writeLineAligned } from '../../formats/bitext/line-aligned.ts';
import { writeTmx } from '../../formats/bitext/tmx.ts';
import { writeXliff } from '../../formats/bitext/xliff-writer.ts';
import { textFile, type OutputFile } from '../../formats/bytes/output.ts';
import { writeSpreadsheetTsv } from '../../formats/tables/tsv.ts';
import { writeXlsx } from '../../formats/tables/xlsx-writer.ts';
import { getDetails, type TextDetails } from '../../store/alignment/text-details.ts';
import { getPair, type StoredSentence } from '../../store/alignment/text-pairs.ts';
import { reversed, sameLanguages } from '../../store/dictionary/dictionaries.ts';
import type { Project } from '../../store/project.ts';
import type { Titled } from '../../store/records.ts';
import type { Context, Handlers } from '../context.ts';
import type { Args, Download, ExportFormat } from '../contract.ts';
import { projectFile } from '../shell/folders.ts';
import { fileName, offerFiles } from '../transfer.ts';
import { withHeadings } from './headings.ts';
import { exportMemories } from './memories.ts';
import { segmentCells, segmentOf, trusted, type Segment } from './segments.ts';

export interface ExportedLink extends Segment {
  readonly isConfirmed: boolean;
  /** Each says whether it starts a paragraph, and the level of the heading that it is part of. */
  readonly sentences: Record<Side, readonly StoredSentence[]>;
}

export interface ExportedText extends Titled, Languages, TextDetails {
  readonly links: readonly ExportedLink[];
}

/** A text pair with its links in order, less those left out. A paragraph whose start is dropped starts at its next sentence. */
export function exportedText({ db, alignments }: Project, id: number, confirmedOnly = false): ExportedText {
  const { texts, links } = alignments.get(id);
  const reader = (side: Side): ((start: number, end: number) => StoredSentence[]) => {
    const all = withHeadings(texts[side].sentences);
    let next = 0;
    return (start, end) => {
      const sentences = all.slice(start, end);
      if (sentences.length === 0) return sentences;
      if (all.slice(next, start).some(({ startsParagraph }) => startsParagraph))
        sentences[0] = { ...sentences[0]!, startsParagraph: true };
      next = end;
      return sentences;
    };
  };
  const [source, target] = [reader('source'), reader('target')];
  return {
    ...getPair(db, id),
    ...getDetails(db, id),
    links: links
      .filter(({ status }) => (confirmedOnly ? status === 'confirmed' : status !== 'leftOut'))
      .map((link) => ({
        ...segmentOf(texts, trusted(link)),
        isConfirmed: link.status === 'confirmed',
        sentences: {
          source: source(link.source.start, link.source.end),
          target: target(link.target.start, link.target.end),
        },
      })),
  };
}

function swapSides(text: ExportedText): ExportedText {
  const links = text.links.map(({ source, target, sentences, ...link }) => ({
    ...link,
    source: target,
    target: source,
    sentences: { source: sentences.target, target: sentences.source },
  }));
  return { ...text, ...reversed(text), links };
}

/** Texts in the same two languages go together, in the direction of the first of them. */
function byLanguages(texts: readonly ExportedText[]): ExportedText[][] {
  const groups: ExportedText[][] = [];
  for (const text of texts) {
    const same = groups.find(([first]) => sameLanguages(first!, text));
    const opposite = groups.find(([first]) => sameLanguages(first!, reversed(text)));
    if (same) same.push(text);
    else if (opposite) opposite.push(swapSides(text));
    else groups.push([text]);
  }
  return groups;
}

function gather(
  project: Project,
  ids: readonly number[],
  confirmedOnly: boolean,
): { title: string; groups: ExportedText[][] } {
  const all = ids.map((id) => exportedText(project, id, confirmedOnly));
  const groups = byLanguages(all.filter(({ links }) => links.length > 0));
  if (groups.length === 0) throw new Problem(confirmedOnly ? 'link.noneConfirmed' : 'link.allLeftOut');
  return { title: all.length === 1 ? all[0]!.title : projectFile(project.file).name, groups };
}

/** A memory that goes out in the format it came in is a file of its own. */
export async function exportTexts(
  context: Context,
  ids: readonly number[],
  format: ExportFormat,
  confirmedOnly: boolean,
): Promise<Download> {
  const { project, installation } = context;
  const { title, groups } = gather(project, ids, confirmedOnly);
  const name = fileName(title);
  const exported = groups.flat().map(({ id }) => id);
  const memories = await exportMemories(context, exported, format, confirmedOnly);

  const write = (texts: readonly ExportedText[]): OutputFile[] => {
    const { from, to } = texts[0]!;
    const stem = `${name}.${from}-${to}`;
    const links = texts.flatMap((text) => text.links);
    if (format === 'lines') return writeLineAligned(groups.length > 1 ? stem : name, links, { from, to });
    if (format === 'tmx')
      return [textFile(`${stem}.tmx`, writeTmx(links, { from, to, version: installation.version }))];
    if (format === 'xliff') {
      const files = texts.map((text) => ({ title: text.title, pairs: text.links }));
      return [textFile(`${stem}.xlf`, writeXliff(files, { from, to, version: installation.version }))];
    }
    const details = ids.length > 1 ? (['title', 'author', 'year', 'genre'] as const) : [];
    const rows = texts.flatMap((text) =>
      text.links.map((link) => [...segmentCells(link), ...details.map((detail) => text[detail])]),
    );
    if (format === 'tsv') return [textFile(`${stem}.tsv`, writeSpreadsheetTsv(rows))];
    const headings = [`Source (${from})`, `Target (${to})`, 'Confidence', ...details.map(capitalised)];
    return [writeXlsx(`${stem}.xlsx`, [headings, ...rows])];
  };
  const others = groups.map((texts) => texts.filter(({ id }) => !memories.has(id)));
  const files = [...others.filter((texts) => texts.length > 0).flatMap(write), ...memories.values()];
  return offerFiles(name, withOwnNames(files));
}

/** Two memories may have one name, and an archive holds one file of each. */
function withOwnNames(files: readonly OutputFile[]): OutputFile[] {
  return [...Map.groupBy(files, ({ name }) => name.toLowerCase()).values()].flatMap((same) =>
    same.map((file, index) => (index === 0 ? file : { ...file, name: `${index + 1}/${file.name}` })),
  );
}

async function exportBook(
  { project, jobs }: Context,
  { ids, format, layout }: Args<'export.book'>,
): Promise<Download> {
  const { title, groups } = gather(project, ids, false);
  const books = groups.map((texts) => ({
    name: `${fileName(title)}.${texts[0]!.from}-${texts[0]!.to}`,
    title,
    from: texts[0]!.from,
    to: texts[0]!.to,
    layout,
    texts: texts.map((text) => ({
      title: text.title,
      byline: [text.author, text.year].filter(Boolean).join(', '),
      links: text.links.map(({ sentences }) => sentences),
    })),
  }));
  return offerFiles(fileName(title), await jobs.run({ id: 'job.export' }, 'writeBooks', { books, format }));
}

export function exportHandlers(context: Context): Handlers<'export'> {
  return {
    'export.texts': ({ ids, format, confirmedOnly }) => exportTexts(context, ids, format, confirmedOnly),
    'export.book': (request) => exportBook(context, request),
  };
}
