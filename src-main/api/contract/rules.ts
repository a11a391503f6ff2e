import { z } from 'zod';
import type { Diagnostic } from '../../engines/problem.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Trace } from '../../engines/transcription/index.ts';
import type { Name, Page, Titled } from '../../store/records.ts';
import { id, index, line, range, returns, upload, type Download } from './common.ts';

export interface RuleText {
  readonly text: string;
  /** The editor that wrote this text, so that it does not take back its own keystrokes. */
  readonly writer: string | null;
}

export interface TranscribedName extends Name {
  readonly variants: readonly string[];
}

export interface Coverage {
  readonly hits: readonly { readonly line: number; readonly count: number }[];
  readonly gaps: number;
}

/** A place where no rule matched: the span within the name at `index` of the list. */
export interface Gap extends Span {
  readonly index: number;
  readonly name: string;
}

export const rulesMethods = {
  'rules.packs': returns<{ code: string; title: string }[]>().given({}),
  'rules.list': returns<Titled[]>().given({}),
  /** From a built-in pack, from a file, or with neither from a short template. */
  'rules.add': returns<number>().given({ pack: z.string().optional(), file: upload.optional() }),
  'rules.rename': returns().given({ id, title: line }),
  'rules.remove': returns().given({ id }),
  'rules.text': returns<RuleText>().given({ id }),
  'rules.setText': returns().given({ id, text: z.string(), writer: z.string() }),
  'rules.diagnostics': returns<readonly Diagnostic[]>().given({ id }),
  'rules.names': returns<Page<TranscribedName>>().given({ id, ...range }),
  /** Answers with the place in the list of the first name added. */
  'rules.addNames': returns<number>().given({ id, names: z.union([z.string(), upload]) }),
  /** Removes one name, or without `index` all of them. */
  'rules.removeNames': returns().given({ id, index: index.optional() }),
  'rules.trace': returns<Trace | null>().given({ id, index }),
  'rules.coverage': returns<Coverage>().given({ id }),
  'rules.gaps': returns<Page<Gap>>().given({ id, ...range }),
  'rules.export': returns<Download>().given({ id, what: z.enum(['rules', 'names']) }),
};
