import { markHeadings } from '../../engines/alignment/chapters.ts';
import type { Sentence } from '../../engines/alignment/model.ts';
import { findHeadings } from '../../formats/documents/headings.ts';

const marked = new WeakMap<readonly Sentence[], readonly Sentence[]>();

/** The sentences with their headings. Texts from format versions 1 and 2 have none stored, so theirs are looked for. */
export function withHeadings<Own extends Sentence>(sentences: readonly Own[]): readonly Own[] {
  if (sentences.some(({ heading }) => heading !== undefined)) return sentences;
  if (!marked.has(sentences)) {
    let text = '';
    const spans = sentences.map((sentence) => {
      text += sentence.startsParagraph ? '\n\n' : ' ';
      return { start: text.length, end: (text += sentence.text).length };
    });
    marked.set(sentences, markHeadings(sentences, spans, findHeadings(text)));
  }
  return marked.get(sentences) as readonly Own[];
}
