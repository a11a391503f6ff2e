import { currentLocale, t } from '../../../../src-messages/index.ts';
import type { Dictionary } from '../../../engines/dictionary/model.ts';
import { escapeXml } from '../../bytes/xml.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { alphabetize } from './alphabet.ts';
import { printArticle } from './article.ts';
import { STYLE } from './style.ts';
import type { WriteOptions } from '../model.ts';
import { tidyDictionary } from '../xml/tidy.ts';

/** One page to read or print, in two columns. It has no scripts and loads nothing. */
export function writeHtml(dictionary: Dictionary, { version }: WriteOptions): string {
  const { title, from, to, articles } = tidyDictionary(dictionary);
  const heading = escapeXml(title || t('printedDictionary.untitled'));
  const about = [direction(from, to), t('printedDictionary.entries', { count: articles.length })];
  const sections = alphabetize(articles, from);
  const links = sections
    .map(({ letter }, index) => letter && `<a href="#letter-${index}">${escapeXml(letter)}</a>`)
    .filter(Boolean);

  const body = sections.map(({ letter, entries }, index) =>
    [
      `<section id="letter-${index}">`,
      ...(letter ? [`<h2>${escapeXml(letter)}</h2>`] : []),
      ...entries.map(({ article, homograph }) => printArticle(article, homograph, to)),
      '</section>',
    ].join('\n'),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Slovnik ${escapeXml(version)}">
<title>${heading}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1 dir="auto">${heading}</h1>
<p>${escapeXml(about.filter(Boolean).join(' · '))}</p>
${links.length > 1 ? `<nav aria-label="${t('printedDictionary.letters')}" lang="${from}">${links.join(' ')}</nav>` : ''}
</header>
<main lang="${from}" dir="auto">
${body.join('\n')}
</main>
</body>
</html>
`;
}

function direction(from: string, to: string): string {
  if (from === UNKNOWN) return '';
  if (to === UNKNOWN || to === from) return nameOf(from);
  return t('printedDictionary.direction', { from: nameOf(from), to: nameOf(to) });
}

function nameOf(language: string): string {
  try {
    return new Intl.DisplayNames(currentLocale(), { type: 'language' }).of(language) ?? language;
  } catch {
    return language;
  }
}
