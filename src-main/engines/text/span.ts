/** A half-open range: of UTF-16 offsets in a text, or of sentence numbers. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
