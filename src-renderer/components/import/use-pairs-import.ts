import { useMemo, useState } from 'react';
import type { Args, Languages, PairsPreview, Reading } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { useAsyncResult, type AsyncResult } from '../../api/use-async-result.ts';
import { isWholeCode } from '../forms/languages.ts';

export type Kind = Args<'preview.pairs'>['kind'];

interface Choices {
  readonly files: readonly File[];
  readonly chosen: Partial<Languages>;
  readonly reading: Reading;
}

export interface PairsImport extends Choices {
  readonly kind: Kind;
  readonly languages: Languages;
  readonly preview: AsyncResult<PairsPreview>;
  readonly isReady: boolean;
  readonly change: (change: Partial<Choices>) => void;
}

/** The files of a bitext or a dictionary, the user's import settings, and the preview read with those settings. */
export function usePairsImport(kind: Kind, start: readonly File[], usual: Languages): PairsImport {
  const [choices, setChoices] = useState<Choices>({ files: start, chosen: {}, reading: {} });
  const { files, chosen } = choices;
  const isAskable = files.length > 0 && Object.values(chosen).every(isWholeCode);
  const preview = useAsyncResult(
    useMemo(() => (isAskable ? choices : undefined), [isAskable, choices]),
    async (request) =>
      call('preview.pairs', {
        ...request,
        kind,
        usual,
        files: await Promise.all(request.files.map(readUpload)),
      }),
  );
  return {
    ...choices,
    kind,
    preview,
    languages: { ...(preview.value?.languages ?? usual), ...chosen },
    isReady: !preview.isPending && preview.value?.areColumnsInDoubt === false,
    change: (change) => setChoices({ ...choices, ...(change.files && { reading: {} }), ...change }),
  };
}
