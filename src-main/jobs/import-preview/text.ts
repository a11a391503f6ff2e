import type { Message } from '../../../src-messages/index.ts';
import { relationOf, sketchOf, type Sketch } from '../../engines/alignment/relatedness.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { guessLanguage } from '../../engines/languages/guess.ts';
import { findParagraphs } from '../../engines/sentences/paragraphs.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { readDocument, type DocumentKind } from '../../formats/documents/read.ts';

const OPENING_LENGTH = 1500;

interface Request {
  readonly file: InputFile;
  readonly encoding?: string | undefined;
  readonly usual: Languages;
}

export interface TextPreview {
  readonly kind: DocumentKind;
  /** For the kinds of file that leave a choice. */
  readonly encoding: string | undefined;
  readonly language: string | undefined;
  readonly characters: number;
  readonly opening: readonly string[];
  readonly sketch: Sketch;
  /** What its reader left out, as sentences that name the file. */
  readonly notes: readonly Message[];
}

export const tasks = {
  relationOf,
  async previewText({ file, encoding, usual }: Request): Promise<TextPreview> {
    const { text, kind, encoding: used, leftOut } = await readDocument(file, { encoding });
    const opening = text.slice(0, OPENING_LENGTH) + (text.length > OPENING_LENGTH ? '…' : '');
    return {
      kind,
      encoding: used,
      language: guessLanguage(text, [usual.from, usual.to]),
      characters: text.length,
      opening: findParagraphs(opening).map(({ start, end }) => opening.slice(start, end)),
      sketch: sketchOf(text),
      notes: leftOutOf(file.name, leftOut),
    };
  },
};
