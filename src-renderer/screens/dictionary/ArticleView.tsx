import { Fragment, type ReactNode } from 'react';
import type { Article, CrossReference, Languages, Sense } from '../../../src-main/api/contract.ts';
import {
  exampleSeparator,
  grammarAbbreviations,
  labelAbbreviations,
  partOfSpeechAbbreviation,
  referenceAbbreviation,
} from '../../../src-messages/abbreviations.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { inLanguage } from '../../components/forms/text-direction.ts';
import { showPlace } from '../../state/view.ts';
import { SpellChecked } from './SpellChecked.tsx';
import { languageName } from '../../components/forms/languages.ts';

export function Headword({
  of: { headword, homograph },
  language,
  isChecked,
}: {
  of: Pick<Article, 'headword' | 'homograph'>;
  language: string;
  isChecked?: boolean;
}): ReactNode {
  return (
    <bdi {...inLanguage(language, headword)}>
      {isChecked ? <SpellChecked text={headword} language={language} /> : headword}
      {Boolean(homograph) && <sup>{homograph}</sup>}
    </bdi>
  );
}

export function EntryLink({
  languages,
  to,
  children,
}: {
  languages: Languages;
  to: string;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      className="link"
      onClick={() => enqueue(() => showPlace({ screen: 'dictionary', languages, key: to }))}
    >
      {children}
    </button>
  );
}

/** The fields of an imported file that the editor has no place for. */
export function OtherFields({ fields = [] }: { fields: Article['otherFields'] }): ReactNode {
  return (
    fields.length > 0 && (
      <dl className="other-fields" title={t('dictionary.otherFields')}>
        {fields.map(({ name, language, text }, index) => (
          <div key={index}>
            <dt>{language ? `${name} (${languageName(language)})` : name}</dt>
            <dd dir="auto">{text}</dd>
          </div>
        ))}
      </dl>
    )
  );
}

function Marks({ marks }: { marks: readonly (string | undefined)[] }): ReactNode {
  return marks.filter(Boolean).map((mark, index) => (
    <Fragment key={index}>
      <bdi className="mark">{mark}</bdi>{' '}
    </Fragment>
  ));
}

function grammarOf({
  partOfSpeech,
  grammar,
}: Pick<Sense, 'partOfSpeech' | 'grammar'>): (string | undefined)[] {
  return [partOfSpeech && partOfSpeechAbbreviation(partOfSpeech), ...grammarAbbreviations(grammar)];
}

function References({
  references,
  languages,
}: {
  references: readonly CrossReference[];
  languages: Languages;
}): ReactNode {
  const targets = useApi('dictionary.targets', { languages, references });
  return references.map((reference, index) => {
    const target = targets?.[index];
    const headword = <Headword of={target ?? reference} language={languages.from} />;
    return (
      <Fragment key={index}>
        {reference.type === references[index - 1]?.type ? (
          ', '
        ) : (
          <>
            {' '}
            <Marks marks={[referenceAbbreviation(reference.type)]} />
          </>
        )}
        {target ? (
          <EntryLink languages={languages} to={target.key}>
            {headword}
          </EntryLink>
        ) : (
          <span title={t('dictionary.noTarget')}>{headword}</span>
        )}
      </Fragment>
    );
  });
}

interface Props<Part> {
  readonly part: Part;
  readonly languages: Languages;
  /** Leaves out what only the editor sees. */
  readonly asPrinted?: boolean;
}

/** What follows the text of an entry or a sense. */
function Annotations({ part, languages, asPrinted }: Props<Article | Sense>): ReactNode {
  const references = part.references?.filter(({ headword, targetId }) => headword || targetId) ?? [];
  return (
    <>
      {part.notes.map((note, index) => (
        <p key={index} className="note">
          <bdi>{note}</bdi>
        </p>
      ))}
      {references.length > 0 && <References references={references} languages={languages} />}
      {!asPrinted && <OtherFields fields={part.otherFields} />}
    </>
  );
}

function Unpublished({ part }: { part: Article | Sense }): ReactNode {
  return (
    part.doNotPublish && (
      <>
        <span className="count">{t('dictionary.unpublished')}</span>{' '}
      </>
    )
  );
}

function SenseView({ part: sense, languages, asPrinted }: Props<Sense>): ReactNode {
  return (
    <li>
      <Unpublished part={sense} />
      <Marks marks={[...grammarOf(sense), labelAbbreviations(sense.labels).join(', ')]} />
      <bdi {...inLanguage(languages.to, sense.translations[0]?.text)}>
        {sense.translations.map((translation, place) => (
          <Fragment key={place}>
            {place > 0 && (asPrinted ? ', ' : '; ')}
            <span className="translation">
              <SpellChecked text={translation.text} language={languages.to} />
            </span>
            {[...grammarOf(translation), ...labelAbbreviations(translation.labels)]
              .filter(Boolean)
              .map((mark, at) => (
                <Fragment key={at}>
                  {' '}
                  <bdi className="mark">{mark}</bdi>
                </Fragment>
              ))}
          </Fragment>
        ))}
      </bdi>{' '}
      {sense.definition && (
        <bdi className="muted">
          {asPrinted && sense.translations.length > 0 ? `(${sense.definition})` : sense.definition}
        </bdi>
      )}{' '}
      {!asPrinted && sense.synset && <span className="count">{sense.synset}</span>}
      {sense.examples.map(({ source, target, quotedFrom }, place) => (
        <p key={place} className="note">
          <bdi className="quotation" {...inLanguage(languages.from, source)}>
            {source}
          </bdi>
          {source && target && exampleSeparator(target)}
          <bdi {...inLanguage(languages.to, target)}>{target}</bdi>
          {quotedFrom && (
            <>
              {' '}
              (<bdi>{quotedFrom}</bdi>)
            </>
          )}
        </p>
      ))}
      <Annotations part={sense} languages={languages} asPrinted={asPrinted} />
    </li>
  );
}

function Body({
  part: article,
  hasHeadword,
  ...shared
}: Props<Article> & { hasHeadword: boolean }): ReactNode {
  const { languages, asPrinted } = shared;
  const { variants = [], lexeme, pronunciation } = article;
  const senses = article.senses.filter(({ doNotPublish }) => !(asPrinted && doNotPublish));
  return (
    <>
      <p>
        {hasHeadword && (
          <>
            <strong>
              <Headword of={article} language={languages.from} />
            </strong>{' '}
            {pronunciation && (
              <>
                <bdi>{/^[[/]/.test(pronunciation) ? pronunciation : `[${pronunciation}]`}</bdi>{' '}
              </>
            )}
          </>
        )}
        <Unpublished part={article} />
        <Marks
          marks={[
            ...grammarOf(hasHeadword ? article : { grammar: article.grammar }),
            labelAbbreviations(article.labels).join(', '),
          ]}
        />
        {variants.length > 0 && (
          <bdi className="muted">{t('dictionary.alsoWritten', { variants: variants.join(', ') })} </bdi>
        )}
        {lexeme && !asPrinted && <bdi className="muted">({t('dictionary.lexeme', { lexeme })})</bdi>}
      </p>{' '}
      <ol aria-label={t('dictionary.senses')} className={senses.length > 1 ? 'numbered' : undefined}>
        {senses.map((sense, index) => (
          <SenseView key={index} part={sense} {...shared} />
        ))}
      </ol>
      <Annotations part={article} {...shared} />
    </>
  );
}

/** An entry as a dictionary sets it. `asPrinted` runs it on from its headword, and otherwise the caller shows that. */
export function ArticleView({
  article,
  ...shared
}: { article: Article } & Omit<Props<Article>, 'part'>): ReactNode {
  const { languages, asPrinted = false } = shared;
  const subentries = article.subentries?.filter(({ doNotPublish }) => !(asPrinted && doNotPublish));
  return (
    <div
      className={asPrinted ? 'article printed' : 'article'}
      dir={inLanguage(languages.from, article.headword).dir === 'rtl' ? 'rtl' : 'ltr'}
    >
      <Body part={article} hasHeadword={asPrinted} {...shared} />
      {subentries?.map((subentry, index) => (
        <div key={index} className={`run-in ${subentry.kind}`}>
          <Body part={subentry} hasHeadword {...shared} />
        </div>
      ))}
    </div>
  );
}
