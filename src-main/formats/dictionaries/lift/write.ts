import type { Article, Dictionary } from '../../../engines/dictionary/model.ts';
import type { WriteOptions } from '../model.ts';
import { isPartOfSpeech } from '../parts-of-speech.ts';
import { leaf, ROOM, tag, xmlDocument } from '../xml/markup.ts';
import { writeKept } from '../xml/write-kept.ts';
import { LIFT } from './format.ts';

/** A new file is LIFT 0.13, the version that FieldWorks and WeSay read. */
export function writeLift(dictionary: Dictionary, options: WriteOptions): string {
  const articles = options.original ? dictionary.articles : dictionary.articles.map(withoutCategoryLabels);
  return writeKept(LIFT, { ...dictionary, articles }, options, ({ title, to }) => {
    const description = tag('description', {}, tag('form', { lang: to }, leaf('text', {}, title)));
    const attributes = { version: '0.13', producer: `Slovnik ${options.version}` };
    return xmlDocument(tag('lift', attributes, title && tag('header', {}, description), ROOM));
  });
}

/** Projects of format version 2 hold a later sense's own part of speech as its first label. */
function withoutCategoryLabels(article: Article): Article {
  const senses = article.senses.map((sense, index) => {
    const [first, ...labels] = sense.labels;
    const isCategory =
      index > 0 && article.partOfSpeech && isPartOfSpeech(first) && first !== article.partOfSpeech;
    return isCategory && !sense.partOfSpeech ? { ...sense, partOfSpeech: first, labels } : sense;
  });
  return { ...article, senses };
}
