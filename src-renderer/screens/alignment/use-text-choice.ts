import { useMemo, useState } from 'react';
import type { Languages, Side, TextPreview } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { useAsyncResult, type AsyncResult } from '../../api/use-async-result.ts';
import { isWholeCode, languageName, sameLanguage } from '../../components/forms/languages.ts';
import type { Choice, TextChoice } from './file-choice.ts';

export interface ChosenText extends TextChoice {
  readonly preview: AsyncResult<TextPreview>;
}

interface TextPair extends Record<Side, ChosenText> {
  readonly caution: { readonly text: string; readonly offersSwap?: boolean } | undefined;
  readonly isReady: boolean;
  readonly change: (change: (choice: Choice) => Choice) => void;
}

function useText(choice: TextChoice, usual: Languages): ChosenText {
  const { file, encoding } = choice;
  const preview = useAsyncResult(
    useMemo(() => file && { file, encoding }, [file, encoding]),
    async (request) => call('preview.text', { ...request, usual, file: await readUpload(request.file) }),
  );
  const guess = choice.isStated ? undefined : preview.value?.language;
  const language = guess && !sameLanguage(guess, choice.language) ? guess : choice.language;
  return { ...choice, language, preview };
}

/** Two texts as they are read, in the languages stated for them or else guessed, and what looks wrong with the two. */
export function useTextChoice(start: Choice, usual: Languages): TextPair {
  const [choice, change] = useState(start);
  const source = useText(choice.source, usual);
  const target = useText(choice.target, usual);
  const [first, second] = [source, target].map(({ preview, language }) =>
    preview.isPending || !isWholeCode(language) ? undefined : preview.value,
  );
  const relation = useAsyncResult(
    useMemo(
      () =>
        first &&
        second && {
          source: { sketch: first.sketch, language: source.language },
          target: { sketch: second.sketch, language: target.language },
        },
      [first, second, source.language, target.language],
    ),
    (texts) => call('preview.relation', texts),
  );

  const caution = (): TextPair['caution'] => {
    if (!first || !second || relation.isPending) return undefined;
    if (relation.value && relation.value !== 'plausible') return { text: t(`preview.${relation.value}`) };
    const [from, to] = [first.language ?? source.language, second.language ?? target.language];
    const isReverseOf = (direction: Languages): boolean =>
      !sameLanguage(from, to) && sameLanguage(from, direction.to) && sameLanguage(to, direction.from);
    if (!isReverseOf(usual) && !isReverseOf({ from: source.language, to: target.language })) return undefined;
    return {
      text: t('preview.swapped', { source: languageName(from), target: languageName(to) }),
      offersSwap: true,
    };
  };
  return { source, target, change, caution: caution(), isReady: Boolean(first && second) };
}
