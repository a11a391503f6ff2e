import { useMemo, useState } from 'react';
import type { Document, Languages, Pairing, Side, Upload } from '../../../../src-main/api/contract.ts';
import { say, t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { readUpload } from '../../../api/files.ts';
import { useAsyncResult } from '../../../api/use-async-result.ts';
import { isWholeCode, sameLanguage } from '../../../components/forms/languages.ts';
import { describeFailure } from '../../../state/notice.ts';
import { isBitextFile } from '../ImportPairsDialog.tsx';

/** Files are sent in batches of about this many bytes. */
const BATCH_BYTES = 2 ** 25;

/** The files for each side, and those that came together and are still to be sorted. */
export type Chosen = Readonly<Partial<Record<Side | 'both', readonly File[]>>>;

interface Read {
  readonly documents: readonly Document[];
  /** A sentence for each file that is not used. */
  readonly problems: readonly string[];
}

export interface Row {
  readonly source: Document;
  readonly target: Document | undefined;
  readonly by: Pairing['by'] | 'user' | 'none';
  readonly title: string;
}

const readBefore = new WeakMap<readonly File[], Read>();
const byName = new Intl.Collator(undefined, { numeric: true });

async function read(files: readonly File[] | undefined, usual: Languages): Promise<Read> {
  if (!files) return { documents: [], problems: [] };
  if (readBefore.has(files)) return readBefore.get(files)!;
  const documents: Document[] = [];
  const problems: string[] = [];
  const batch: Upload[] = [];
  let bytes = 0;
  const send = async (): Promise<void> => {
    for (const result of await call('documents.read', { files: batch.splice(0), usual })) {
      if ('problem' in result) problems.push(say(result.problem));
      else documents.push(result);
    }
    bytes = 0;
  };
  for (const file of files.toSorted((one, other) => byName.compare(one.name, other.name))) {
    if (isBitextFile(file)) problems.push(t('documents.isBitext', { file: file.name }));
    else
      await readUpload(file).then(
        (upload) => batch.push(upload),
        (failure) => problems.push(describeFailure(failure)),
      );
    if ((bytes += file.size) > BATCH_BYTES && batch.length > 0) await send();
  }
  if (batch.length > 0) await send();
  readBefore.set(files, { documents, problems });
  return { documents, problems };
}

interface Sorted extends Record<Side, readonly Document[]>, Pick<Read, 'problems'> {
  readonly languages: Languages;
}

async function sort(chosen: Chosen, usual: Languages): Promise<Sorted> {
  const [both, source, target] = [
    await read(chosen.both, usual),
    await read(chosen.source, usual),
    await read(chosen.target, usual),
  ];
  const documents = both.documents.map(({ name, language }) => ({ name, language }));
  const { sides, languages } = await call('documents.sides', { documents, usual });
  const on = (side: Side | null): Document[] => both.documents.filter((_, k) => sides[k] === side);
  const languageOf = (own: Read, otherwise: string): string => {
    const groups = [...Map.groupBy(own.documents, ({ language }) => language)];
    const guess = groups.sort((one, other) => other[1].length - one[1].length)[0]?.[0];
    return guess && !sameLanguage(guess, otherwise) ? guess : otherwise;
  };
  return {
    source: [...on('source'), ...source.documents],
    target: [...on('target'), ...target.documents],
    languages: { from: languageOf(source, languages.from), to: languageOf(target, languages.to) },
    problems: [
      ...[both, source, target].flatMap(({ problems }) => problems),
      ...on(null).map(({ name }) => t('documents.noSide', { file: name })),
    ],
  };
}

export interface Documents extends Sorted {
  /** Those that need a look come first. */
  readonly rows: readonly Row[];
  readonly isPending: boolean;
  readonly error: string | undefined;
  readonly choose: (side: Side, files: readonly File[]) => void;
  readonly setLanguages: (languages: Languages) => void;
  readonly swap: () => void;
  readonly correct: (source: Document, target: Document | undefined) => void;
}

/** Many documents as they are read, sorted into sides and paired, with the user's corrections on top. */
export function useDocuments(start: Chosen, usual: Languages, presplit: boolean): Documents {
  const [chosen, setChosen] = useState(start);
  const [isSwapped, setSwapped] = useState(false);
  const [stated, setLanguages] = useState<Languages>();
  const [corrections, setCorrections] = useState<ReadonlyMap<Document, Document | undefined>>(new Map());
  const reading = useAsyncResult(chosen, (files) => sort(files, usual));
  const sorted = useMemo((): Sorted => {
    const { source, target, languages, problems } = reading.value ?? {
      source: [],
      target: [],
      languages: usual,
      problems: [],
    };
    if (!isSwapped) return { source, target, problems, languages: stated ?? languages };
    return {
      source: target,
      target: source,
      problems,
      languages: stated ?? { from: languages.to, to: languages.from },
    };
  }, [reading.value, isSwapped, stated, usual]);

  const pairing = useAsyncResult(
    useMemo(() => {
      const { source, target, languages } = sorted;
      const isReady =
        source.length > 0 && target.length > 0 && isWholeCode(languages.from) && isWholeCode(languages.to);
      return isReady ? { source: [...source], target: [...target], languages, presplit } : undefined;
    }, [sorted, presplit]),
    async (request) => {
      const { pairs, titles } = await call('documents.pair', request);
      const found = new Map(
        pairs.map(({ source, target, by }) => [source, { target: request.target[target]!, by }]),
      );
      const rows = request.source.map((source, k): Row => ({
        source,
        title: titles[k]!,
        ...(found.get(k) ?? { target: undefined, by: 'none' }),
      }));
      const isSure = ({ by }: Row): number => Number(by === 'name' || by === 'content');
      return rows.sort((one, other) => isSure(one) - isSure(other));
    },
  );

  const isPending = reading.isPending || pairing.isPending;
  const claimed = new Set(corrections.values());
  const rows = ((isPending ? undefined : pairing.value) ?? []).map((row): Row => {
    if (corrections.has(row.source)) {
      const target = corrections.get(row.source);
      return { ...row, target, by: target ? 'user' : 'none' };
    }
    return claimed.has(row.target) ? { ...row, target: undefined, by: 'none' } : row;
  });
  return {
    ...sorted,
    rows,
    isPending,
    error: reading.error ?? pairing.error,
    choose(side, files) {
      setChosen({ ...chosen, [isSwapped === (side === 'source') ? 'target' : 'source']: files });
      setCorrections(new Map());
    },
    setLanguages,
    swap() {
      setSwapped(!isSwapped);
      setLanguages(stated && { from: stated.to, to: stated.from });
      setCorrections(
        new Map([...corrections].flatMap(([source, target]) => (target ? [[target, source] as const] : []))),
      );
    },
    correct(source, target) {
      const others = [...corrections].map(([own, its]) => [own, its === target ? undefined : its] as const);
      setCorrections(new Map([...others, [source, target]]));
    },
  };
}
