// Reads the names of languages from CLDR's and ISO 639-3's packages, which take 30 MB and so are not shipped. Code
// that runs from source calls these functions, and a build replaces this module with what they return.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const require = createRequire(import.meta.url);

/** The packages whose data the bundles hold through this module. */
export const LANGUAGE_PACKAGES = ['cldr-localenames-full', 'iso-639-3'];

function namesIn(locale: string): Record<string, string> {
  const folder = dirname(require.resolve('cldr-localenames-full/package.json'));
  const file = join(folder, 'main', locale, 'languages.json');
  return existsSync(file) ? require(file).main[locale].localeDisplayNames.languages : {};
}

const canonical = (code: string): string => Intl.getCanonicalLocales(code)[0]!;

/** ISO's names by BCP 47 code. Several may share one: `cmn` and `zho` are both `zh`. */
function isoNames(): Map<string, string[]> {
  const { iso6393 }: typeof import('iso-639-3') = require('iso-639-3');
  const names = new Map<string, string[]>();
  for (const { name, iso6393: code } of iso6393) {
    const key = canonical(code);
    names.set(key, [...(names.get(key) ?? []), name.replace(/ \((macrolanguage|individual language)\)/, '')]);
  }
  return names;
}

export function cldrLanguages(): string {
  const [english, russian, iso] = [namesIn('en'), namesIn('ru'), isoNames()];
  const rows = new Map<string, string[]>();
  const ownCodesFirst = (a: string, b: string): number => Number(codeOf(a) !== a) - Number(codeOf(b) !== b);
  for (const key of Object.keys(english).sort(ownCodesFirst)) {
    if (/-menu\b/.test(key)) continue;
    const code = codeOf(key);
    // Where a locale has no name for its own language, CLDR gives the code.
    const own = namesIn(code)[code];
    const names = [english[key]!, russian[key] ?? ''];
    // Serbo-Croatian has the tag of Serbian in Latin letters, but is no name to show for it.
    const first = key === code ? [...names, own && own !== code ? own : ''] : ['', '', '', ...names];
    rows.set(code, rows.has(code) ? [...rows.get(code)!, ...names] : [...first, ...(iso.get(code) ?? [])]);
  }
  return Array.from(rows, ([code, names]) =>
    [code, ...names.filter((name, at) => at < 3 || (name && names.indexOf(name) === at))].join('|'),
  ).join('\n');
}

export function isoLanguages(): string {
  const english = namesIn('en');
  return Array.from(isoNames())
    .filter(([code]) => !english[code] && !code.includes('-'))
    .map(([code, names]) => [code, ...new Set(names)].join('|'))
    .join('\n');
}

function codeOf(key: string): string {
  return canonical(key.replace(/-(alt|menu)-.*/, ''));
}

export function inlineLanguageTable(): Plugin {
  const id = '\0language-table';
  return {
    name: 'inline-language-table',
    enforce: 'pre',
    resolveId: { filter: { id: /^#language-table$/ }, handler: () => id },
    load: {
      filter: { id: /language-table$/ },
      handler: () =>
        Object.entries({ cldrLanguages, isoLanguages })
          .map(([name, read]) => `export const ${name} = () => ${JSON.stringify(read())};`)
          .join('\n'),
    },
  };
}
