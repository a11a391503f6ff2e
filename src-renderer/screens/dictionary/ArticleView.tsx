import type { ReactNode } from 'react';
import type { Article, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { SpellChecked } from './SpellChecked.tsx';

function Labels({ labels }: { labels: readonly string[] | undefined }): ReactNode {
  return labels && labels.length > 0 && <span className="hint">{labels.join(', ')} </span>;
}

function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  return notes.map((note, index) => (
    <p key={index} className="note">
      {note}
    </p>
  ));
}

/** An entry's senses as a dictionary would print them. */
export function ArticleView({ article, languages }: { article: Article; languages: Languages }): ReactNode {
  const { variants = [], labels, notes, senses } = article;
  return (
    <div className="article">
      {variants.length + labels.length > 0 && (
        <p>
          <Labels labels={labels} />
          {variants.length > 0 && (
            <span className="muted">{t('dictionary.alsoWritten', { variants: variants.join(', ') })}</span>
          )}
        </p>
      )}
      <ol aria-label={t('dictionary.senses')} className={senses.length > 1 ? 'numbered' : undefined}>
        {senses.map((sense, index) => (
          <li key={index}>
            <Labels labels={sense.labels} />
            {sense.translations.map(({ text, labels: own }, place) => (
              <span key={place}>
                {place > 0 && '; '}
                <Labels labels={own} />
                <strong lang={languages.to}>
                  <SpellChecked text={text} language={languages.to} />
                </strong>
              </span>
            ))}{' '}
            {sense.definition && <span className="muted">{sense.definition}</span>}{' '}
            {sense.synset && <span className="count">{sense.synset}</span>}
            <Notes notes={sense.notes} />
            {sense.examples.map(({ source, target }, place) => (
              <p key={place} className="note">
                {[source, target].filter(Boolean).join(' → ')}
              </p>
            ))}
          </li>
        ))}
      </ol>
      <Notes notes={notes} />
    </div>
  );
}
