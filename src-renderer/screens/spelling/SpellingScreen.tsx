import '../../components/review/review.css';
import './spelling.css';
import { BookMarked, Library, SpellCheck } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { SpellingText } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../../components/commands/ActionMenu.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { languageName } from '../../components/forms/languages.ts';
import { MorphologyField } from '../../components/forms/MorphologyField.tsx';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { showScreen } from '../../state/view.ts';
import { useAlignmentView } from '../alignment/view.ts';
import { VarietyMenu } from './ListHead.tsx';
import { OwnWordsDialog } from './OwnWordsDialog.tsx';
import { Proofreading } from './Proofreading.tsx';
import { EVERY_WORD, sameText, unknownList, useSpellingView } from './view.ts';

function CheckedText({ shown, all }: { shown: SpellingText; all: readonly SpellingText[] }): ReactNode {
  const { pair, side, language, languages, hasDictionary } = shown;
  const text = useMemo(() => ({ pair, side }), [pair, side]);
  const filter = useSpellingView((view) => view.filter);
  const [dialog, setDialog] = useState<'words' | 'dictionary' | null>(null);
  const close = (): void => setDialog(null);
  const sideOf = (one: SpellingText): string =>
    t(`spelling.text.${one.side}`, { language: languageName(one.language) });
  const choice = (other: SpellingText): Action => ({
    label: other.title,
    detail: sideOf(other),
    checked: sameText(other, text),
    run: () =>
      enqueue(() =>
        unknownList.select(0, { text: { pair: other.pair, side: other.side }, filter: EVERY_WORD }),
      ),
  });

  return (
    <>
      <div className="toolbar">
        <ActionMenu className="quiet subject with-side" groups={[all.map(choice)]}>
          <span className="clip">{shown.title}</span> <span className="muted">{sideOf(shown)}</span>
        </ActionMenu>
        {hasDictionary && (
          <SearchField
            label={t('spelling.search')}
            value={filter.search}
            onChange={(search) => unknownList.changeFilter({ search })}
          />
        )}
        <span className="spacer" />
        {hasDictionary && <VarietyMenu text={text} />}
        <TextButton
          icon={BookMarked}
          label={t('spelling.ownWords.open')}
          onClick={() => setDialog('words')}
        />
        <TextButton
          icon={Library}
          label={t('spelling.dictionary.open')}
          onClick={() => setDialog('dictionary')}
        />
      </div>
      {hasDictionary ? (
        <Proofreading text={text} language={language} />
      ) : (
        <EmptyState
          icon={SpellCheck}
          title={t('spelling.noDictionary.title', { language: languageName(language) })}
          text={t('spelling.noDictionary.text')}
        >
          <TextButton
            look="primary"
            label={t('resource.morphology.add')}
            onClick={() => setDialog('dictionary')}
          />
        </EmptyState>
      )}
      {dialog === 'words' && <OwnWordsDialog text={text} language={language} onClose={close} />}
      {dialog === 'dictionary' && (
        <FormDialog title={t('spelling.dictionary.title')} action={t('common.close')} wide onClose={close}>
          <MorphologyField languages={languages} language={language} />
        </FormDialog>
      )}
    </>
  );
}

export function SpellingScreen(): ReactNode {
  const texts = useApi('spelling.texts', {});
  const wanted = useSpellingView((view) => view.text);
  const aligned = useAlignmentView((view) => view.pair);
  if (!texts) return null;

  const checkable = texts.filter(({ hasDictionary }) => hasDictionary);
  const shown =
    texts.find((text) => sameText(text, wanted)) ??
    checkable.find(({ pair }) => pair === aligned) ??
    // The text added last is the likeliest to be unchecked.
    checkable.find(({ pair }) => pair === checkable.at(-1)?.pair) ??
    texts[0];
  return (
    <div className="screen">
      {shown ? (
        <CheckedText key={`${shown.pair} ${shown.side}`} shown={shown} all={texts} />
      ) : (
        <EmptyState icon={SpellCheck} title={t('spelling.empty.title')} text={t('spelling.empty.text')}>
          <TextButton
            look="primary"
            label={t('dictionary.noTexts.action')}
            onClick={() => showScreen('alignment')}
          />
        </EmptyState>
      )}
    </div>
  );
}
