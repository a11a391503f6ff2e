import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { grammarAbbreviations } from '../../../src-messages/abbreviations.ts';
import { t } from '../../../src-messages/index.ts';
import { Keys } from '../../components/commands/CommandBar.tsx';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import {
  addToDraft,
  highlight,
  picksFor,
  shownOrder,
  toggleTick,
  picksWeak,
  unfoldWeak,
  weakCandidates,
} from './actions.ts';
import { ExampleRow } from './ExampleRow.tsx';
import { partOfSpeechName } from './parts-of-speech.ts';
import { SpellChecked } from './SpellChecked.tsx';
import { useDictionaryView, type Picks } from './view.ts';

interface Props {
  readonly entry: Entry;
  readonly languages: Languages;
}

interface RowProps extends Props {
  readonly picks: Picks;
  /** Its place in the entry's candidates. */
  readonly index: number;
  /** What stands in the margin: the letter of the sense that the row opens. */
  readonly margin?: string;
}

const DIGITS = 9;
/** Senses have letters, since the digits are keys. */
const SENSE_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function CandidateRow({ entry, languages, picks, index, margin }: RowProps): ReactNode {
  const isEditing = useDictionaryView((view) => view.draft !== null);
  const { translation, score, count, inArticle, isGuess } = entry.candidates[index]!;
  const number = shownOrder(entry).indexOf(index) + 1;
  return (
    <li
      className={margin ? 'candidate opens-sense' : 'candidate'}
      aria-current={index === picks.highlighted}
      onClick={() => highlight(entry, index)}
    >
      {isEditing ? (
        <IconButton
          icon={Plus}
          label={t('editor.addCandidate', { translation })}
          onPress={() => addToDraft(inArticle)}
        />
      ) : (
        <>
          {number <= DIGITS ? <Keys keys={String(number)} /> : <span />}
          <input
            type="checkbox"
            aria-label={t('dictionary.tick', { translation })}
            checked={picks.ticked.includes(translation)}
            onChange={() => {
              toggleTick(entry, index);
              focusMainList();
            }}
          />
        </>
      )}
      <span className="candidate-text">
        {margin !== undefined && (
          <span className="sense-letter" title={margin && t('draft.sense', { letter: margin })}>
            {margin && `${margin})`}
          </span>
        )}
        <span>
          {inArticle.map(({ text }, place) => (
            <Fragment key={text}>
              {place > 0 && ' / '}
              <bdi lang={languages.to}>
                <SpellChecked text={text} language={languages.to} />
              </bdi>
            </Fragment>
          ))}{' '}
          <span className="grammar">
            {inArticle.flatMap(({ grammar }) => grammarAbbreviations(grammar)).join(' / ')}
          </span>{' '}
          {isGuess && (
            <span className="count weak" title={t('draft.guess.translation')}>
              {t('draft.guess')}
            </span>
          )}{' '}
          {entry.lacking.includes(translation) && <span className="count">{t('dictionary.lacking')}</span>}
        </span>
      </span>
      {!isEditing && <progress value={score} aria-label={t('dictionary.score')} />}
      <span className="figure">{t('dictionary.score.value', { score })}</span>
      <span className="figure">{t('dictionary.count', { count })}</span>
    </li>
  );
}

/** The candidates by part of speech and sense, and then those with no real support, folded into one line. */
function CandidateList({ picks, ...shared }: Props & { picks: Picks }): ReactNode {
  const { candidates, draft } = shared.entry;
  const groups = [...Map.groupBy(draft, ([first]) => candidates[first!]!.partOfSpeech ?? '')];
  const hasLetters = draft.length > groups.length;
  const weak = weakCandidates(shared.entry);
  const isUnfolded = useDictionaryView((view) => view.unfolded === shared.entry.key);
  const showsWeak = isUnfolded || picksWeak(shared.entry, picks);
  const row = (index: number, letter = ''): ReactNode => (
    <CandidateRow
      key={index}
      {...shared}
      picks={picks}
      index={index}
      margin={hasLetters ? letter : undefined}
    />
  );
  return (
    <ol className="candidates" aria-label={t('dictionary.candidates')}>
      {groups.map(([partOfSpeech, senses]) => (
        <Fragment key={partOfSpeech}>
          {groups.length > 1 && (
            <li>
              <h3>{partOfSpeechName(partOfSpeech) || t('draft.otherUses')}</h3>
            </li>
          )}
          {senses.map((sense, number) =>
            sense.map((index, place) =>
              row(index, place === 0 && senses.length > 1 ? SENSE_LETTERS[number] : ''),
            ),
          )}
        </Fragment>
      ))}
      {weak.length > 0 && (
        <li>
          <button
            type="button"
            className="quiet weak-candidates"
            aria-expanded={showsWeak}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => unfoldWeak(shared.entry, !showsWeak)}
          >
            {showsWeak ? <ChevronDown /> : <ChevronRight />}
            {t('draft.weakCandidates', { count: weak.length })}
          </button>
        </li>
      )}
      {showsWeak && weak.map((index) => row(index))}
    </ol>
  );
}

/** What was extracted for an entry: its candidates, and the examples of the highlighted one. */
export function Candidates({ entry, languages }: Props): ReactNode {
  const isEditing = useDictionaryView((view) => view.draft !== null);
  const picks = picksFor(
    entry,
    useDictionaryView((view) => view.picks),
  );
  const shown = entry.candidates[picks.highlighted];
  if (!shown) return null;
  return (
    <>
      <div className="section-head">
        <h2>{t('dictionary.candidates')}</h2>
        {!isEditing && (
          <span className="hint">
            {t(entry.draft.flat().length > 1 ? 'draft.hint' : 'dictionary.candidates.hint')}
          </span>
        )}
      </div>
      <CandidateList entry={entry} languages={languages} picks={picks} />
      <div className="section-head">
        <h2>
          {t('dictionary.examplesOf', { translation: shown.inArticle.map(({ text }) => text).join(' / ') })}
        </h2>
        {!isEditing && <span className="hint">{t('dictionary.examples.hint')}</span>}
      </div>
      <ul className="examples" aria-label={t('dictionary.examples')}>
        {shown.examples.map((example, index) => (
          <li key={index}>
            <ExampleRow
              example={example}
              languages={languages}
              entry={entry}
              translation={shown.translation}
              keys={`Shift+${index + 1}`}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
