// What `#language-table` exports. scripts/language-table.ts makes it. A line is one language, and `|` separates fields.

/** The code, the names in English, in Russian and in the language itself, any of which may be empty, and other names. */
export function cldrLanguages(): string;

/** The languages that CLDR does not name: the code, the English name, and other names. */
export function isoLanguages(): string;
