import { z } from 'zod';
import { isLanguageCode } from '../../engines/languages/codes.ts';

interface Declared<Shape extends z.ZodRawShape, Result> {
  readonly args: z.ZodObject<Shape, z.core.$strict>;
  /** Never set: it carries the type. */
  readonly result?: Result;
}

/** Declares a method: `returns<Result>().given({ argument: schema })`. */
export function returns<Result = null>(): {
  given: <Shape extends z.ZodRawShape>(shape: Shape) => Declared<Shape, Result>;
} {
  return { given: (shape) => ({ args: z.strictObject(shape) }) };
}

export const id = z.int().positive();
export const index = z.int().nonnegative();
export const line = z
  .string()
  .transform((text) => text.normalize('NFC').replace(/\s+/g, ' ').trim())
  .pipe(z.string().min(1));
export const span = z.strictObject({ start: index, end: index }).refine(({ start, end }) => start <= end);
export const language = z.string().refine(isLanguageCode);
export const languages = z.strictObject({ from: language, to: language });
export const range = { offset: index, limit: z.int().min(1).max(1000) };

/** A file that the user picked or dropped. Its bytes travel, since a browser does not tell its path. */
export const upload = z.strictObject({ name: z.string(), base64: z.string() });
export type Upload = z.infer<typeof upload>;

/** Left out, it is detected. */
export const encoding = z.string().min(1).max(40).optional();

/** What the user has said about how to read a file. Columns count from 0. */
export const reading = z.strictObject({
  encoding,
  columns: z.strictObject({ source: index, target: index, hasHeader: z.boolean() }).optional(),
});
export type Reading = z.infer<typeof reading>;

export interface Download {
  readonly name: string;
  readonly base64: string;
}
