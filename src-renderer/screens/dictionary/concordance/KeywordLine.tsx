import type { ReactNode } from 'react';
import type { ConcordanceLine, Languages, Span } from '../../../../src-main/api/contract.ts';
import { inLanguage } from '../../../components/forms/text-direction.ts';
import { Marked } from '../../../components/layout/Marked.tsx';

/** More context than a line can show. */
const CONTEXT = 160;

interface Props {
  readonly text: string;
  readonly language: string;
  readonly marks: readonly Span[];
  /** What stands in the middle. Without it the text is shown from its start. */
  readonly centre: Span | undefined;
  readonly className: string;
}

function Centred({ text, language, marks, centre, className }: Props): ReactNode {
  const part = (from: number, to: number): ReactNode => {
    const inside = marks
      .filter(({ start, end }) => end > from && start < to)
      .map(({ start, end }) => ({ start: Math.max(start, from) - from, end: Math.min(end, to) - from }));
    return <Marked text={text.slice(from, to)} marks={inside} />;
  };
  return (
    <p className={className} {...inLanguage(language, text)}>
      {centre ? (
        <>
          <span className="before">
            <span>{part(Math.max(0, centre.start - CONTEXT), centre.start)}</span>
          </span>
          <span className="after">{part(centre.start, centre.end + CONTEXT)}</span>
        </>
      ) : (
        <span className="whole">{text.slice(0, 2 * CONTEXT)}</span>
      )}
    </p>
  );
}

/** The keyword in its context, and under it the other language with the linked words in the same column. */
export function KeywordLine({ line, languages }: { line: ConcordanceLine; languages: Languages }): ReactNode {
  const source = { text: line.source, language: languages.from, marks: line.sourceMarks };
  const target = { text: line.target, language: languages.to, marks: line.targetMarks };
  const [own, other] = line.side === 'source' ? [source, target] : [target, source];
  return (
    <>
      <Centred className="keyword-line" {...own} centre={line.node} />
      <Centred className="keyword-line counterpart" {...other} centre={other.marks[0]} />
    </>
  );
}
