import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Keys } from '../../components/commands/CommandBar.tsx';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { addToDraft, highlight, picksFor, toggleTick } from './actions.ts';
import { ExampleRow } from './ExampleRow.tsx';
import { SpellChecked } from './SpellChecked.tsx';
import { useDictionaryView } from './view.ts';

/** What was extracted for an entry: its candidates, and the examples of the highlighted one. */
export function Candidates({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { candidates, lacking } = entry;
  const isEditing = useDictionaryView((view) => view.draft !== null);
  const { highlighted, ticked } = picksFor(
    entry,
    useDictionaryView((view) => view.picks),
  );
  const shown = candidates[highlighted];
  if (!shown) return null;
  return (
    <>
      <div className="section-head">
        <h2>{t('dictionary.candidates')}</h2>
        {!isEditing && <span className="hint">{t('dictionary.candidates.hint')}</span>}
      </div>
      <ol className="candidates" aria-label={t('dictionary.candidates')}>
        {candidates.map(({ translation, score, count }, index) => (
          <li key={translation} aria-current={index === highlighted} onClick={() => highlight(entry, index)}>
            {isEditing ? (
              <IconButton
                icon={Plus}
                label={t('editor.addCandidate', { translation })}
                onPress={() => addToDraft(translation)}
              />
            ) : (
              <>
                <Keys keys={String(index + 1)} />
                <input
                  type="checkbox"
                  aria-label={t('dictionary.tick', { translation })}
                  checked={ticked.includes(translation)}
                  onChange={() => {
                    toggleTick(entry, index);
                    focusMainList();
                  }}
                />
              </>
            )}
            <span>
              <bdi lang={languages.to}>
                <SpellChecked text={translation} language={languages.to} />
              </bdi>{' '}
              {lacking.includes(translation) && <span className="count">{t('dictionary.lacking')}</span>}
            </span>
            {!isEditing && <progress value={score} aria-label={t('dictionary.score')} />}
            <span className="figure">{t('dictionary.score.value', { score })}</span>
            <span className="figure">{t('dictionary.count', { count })}</span>
          </li>
        ))}
      </ol>
      <div className="section-head">
        <h2>{t('dictionary.examplesOf', { translation: shown.translation })}</h2>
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
