import { Line, Mistake } from '../language/line.ts';
import { readStatement, type Statement } from '../language/statements.ts';
import { splitLines } from '../language/tokens.ts';

export interface ReadLine {
  /** Past its keyword. */
  readonly line: Line;
  /** Nothing for a line that is no statement yet. */
  readonly statement: Statement | undefined;
}

/** Runs a step of reading for an editor, to which a mistake only means that there is less to show. */
function tolerantly<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

/** The lines of a file that hold more than a comment. */
export function readLines(source: string): ReadLine[] {
  return splitLines(source).flatMap((text, index) => {
    const line = tolerantly(() => new Line(text, index + 1));
    return line?.next ? [{ line, statement: tolerantly(() => readStatement(line)) }] : [];
  });
}
