/** The direction of translation, as BCP 47 codes. */
export interface Languages {
  readonly from: string;
  readonly to: string;
}

/** The language part of a BCP 47 code, in its shortest form: `RU-ru`, `ru_RU` and `rus` all give `ru`. */
export function baseLanguage(code: string): string {
  const base = code.split(/[-_]/, 1)[0]!.toLowerCase();
  try {
    // For `und`, the code of an undetermined language, `Intl` gives none.
    return new Intl.Locale(base).language ?? base;
  } catch {
    return base;
  }
}

/** The script that a code names, or else the language's usual one, as in `Cyrl`. It is empty if neither is known. */
export function scriptOf(code: string): string {
  try {
    return new Intl.Locale(code.replaceAll('_', '-')).maximize().script ?? '';
  } catch {
    return '';
  }
}

export function isLanguageCode(code: string): boolean {
  return /^([a-z]{2,3}|[ix](?=-))(-[a-z\d]{1,8})*$/i.test(code);
}
