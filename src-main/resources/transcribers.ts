import type { Transcriber } from '../engines/extraction/index.ts';
import { baseLanguage, type Languages } from '../engines/languages/codes.ts';
import { transcribe, type RuleSet } from '../engines/transcription/index.ts';
import { packCodes, packText } from './packs.ts';
import { loadRules } from './rules.ts';

/** The language that the built-in packs write. */
const PACK_TARGET = 'ru';

const VARIANTS = 3;

/** The built-in pack, if any, that writes either side's names in the other's language. It is compiled at the first name. */
export function loadTranscribers(
  resources: string,
  { from, to }: Languages,
): { source: Transcriber | undefined; target: Transcriber | undefined } {
  const transcriber = (language: string, other: string): Transcriber | undefined => {
    const code = baseLanguage(language);
    if (baseLanguage(other) !== PACK_TARGET || !packCodes(resources).includes(code)) return undefined;
    let rules: RuleSet | undefined;
    return (name) => transcribe((rules ??= loadRules(packText(resources, code))), name, { limit: VARIANTS });
  };
  return { source: transcriber(from, to), target: transcriber(to, from) };
}
