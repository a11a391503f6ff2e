import { t } from '../../../../src-messages/index.ts';
import { PARTS_OF_SPEECH, type Article, type Sense } from '../../../engines/dictionary/model.ts';
import { escapeXml } from '../../bytes/xml.ts';
import { isBlankSense } from '../xml/tidy.ts';

const ABBREVIATIONS = new Map<string, string>(
  PARTS_OF_SPEECH.map((part) => [part, t('printedDictionary.partOfSpeech', { part })]),
);

/** An entry as one paragraph, with its senses run in. */
export function printArticle(article: Article, homograph: number, to: string): string {
  const { pronunciation, partOfSpeech } = article;
  const headwords = [
    `<dfn>${escapeXml(article.headword)}</dfn>${homograph ? `<sup>${homograph}</sup>` : ''}`,
    ...(article.variants ?? []).map((variant) => span('variant', variant)),
  ];
  const senses = article.senses.filter((sense) => !isBlankSense({ ...sense, synset: undefined }));
  const parts = [
    headwords.join(', '),
    pronunciation && span('sound', /^[[/]/.test(pronunciation) ? pronunciation : `[${pronunciation}]`),
    partOfSpeech && span('grammar', ABBREVIATIONS.get(partOfSpeech) ?? partOfSpeech),
    labels(article.labels),
    ...senses.map(
      (sense, index) => (senses.length > 1 ? `<b>${index + 1}</b>&nbsp;` : '') + printSense(sense, to),
    ),
    ...article.notes.map((note) => span('note', note)),
  ];
  return `<p>${spaced(parts)}</p>`;
}

function printSense(sense: Sense, to: string): string {
  const translated = (text: string): string => `<bdi lang="${to}">${escapeXml(text)}</bdi>`;
  const translations = sense.translations.map((item) =>
    spaced([translated(item.text), labels(item.labels ?? [])]),
  );
  const examples = sense.examples.map(({ source, target }) =>
    spaced([`<i>${escapeXml(source)}</i>`, target && `— ${translated(target)}`]),
  );
  const { definition } = sense;
  return spaced([
    labels(sense.labels),
    translations.join(', '),
    definition &&
      (translations.length > 0 ? span('gloss', `(${definition})`) : span('definition', definition)),
    ...examples.map((example) => `<span class="example">${example}</span>`),
    ...sense.notes.map((note) => span('note', note)),
  ]);
}

function labels(texts: readonly string[]): string {
  return texts.length > 0
    ? span('label', texts.map((text) => ABBREVIATIONS.get(text) ?? text).join(', '))
    : '';
}

function span(kind: string, text: string): string {
  return `<bdi class="${kind}">${escapeXml(text)}</bdi>`;
}

function spaced(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
