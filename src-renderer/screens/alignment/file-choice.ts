import type { Side } from '../../../src-main/api/contract.ts';
import { isFamiliar } from '../../../src-messages/languages.ts';
import { isFromFolder } from '../../components/import/folders.ts';

export interface TextChoice {
  readonly file?: File;
  readonly language: string;
  /** By the user or by the file's name. Otherwise a guess from the text takes its place. */
  readonly isStated?: boolean;
  readonly encoding?: string | undefined;
}

export type Choice = Readonly<Record<Side, TextChoice>>;

/** Whether these are more than one text and its translation. */
export function isMany(files: readonly File[]): boolean {
  return files.length > 2 || files.some(isFromFolder);
}

export function swapped(choice: Choice): Choice {
  return { source: choice.target, target: choice.source };
}

/** A file's name as a title and, for a name such as `story.en.txt`, the language that it states. */
export function readName({ name }: File): { title: string; language?: string } {
  const stem = name.replace(
    /(\.(txt|docx|f?odt|epub|fb2(?:\.zip)?|x?html?|md|markdown|xml|tei|srt|vtt|ass|ssa|pdf))?(\.gz)?$/i,
    '',
  );
  const [, title, code] = /^(.*)(?:^|[._-])([a-z]{2})$/i.exec(stem) ?? [];
  const language = code?.toLowerCase();
  return language && isFamiliar(language) ? { title: title || stem, language } : { title: stem };
}

/** Puts picked or dropped files in their places. A lone file goes to `side`, or else to the one that suits it. */
export function withFiles(choice: Choice, files: readonly File[], side?: Side): Choice {
  const put = (current: Choice, place: Side, file: File): Choice => {
    const named = readName(file).language;
    // Settings chosen for a side before it had a file are kept; those chosen for another file are not.
    const isStated = named !== undefined || (current[place].isStated && !current[place].file);
    return { ...current, [place]: { file, language: named ?? current[place].language, isStated } };
  };
  const suits = (file: File, place: Side): boolean => readName(file).language === choice[place].language;
  const [first, second] = files;
  if (!first) return choice;
  if (!second)
    return put(choice, side ?? (choice.source.file || suits(first, 'target') ? 'target' : 'source'), first);
  const [source, target] =
    suits(first, 'target') || suits(second, 'source') ? [second, first] : [first, second];
  return put(put(choice, 'source', source), 'target', target);
}
