import './concordance.css';
import { ArrowLeft } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { ConcordanceSummary, Languages } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { useApi } from '../../../api/queries.ts';
import { ActionMenu } from '../../../components/commands/ActionMenu.tsx';
import { CommandBar } from '../../../components/commands/CommandBar.tsx';
import { useCommands } from '../../../components/commands/commands.ts';
import { ExportMenu } from '../../../components/commands/ExportMenu.tsx';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import {
  clampIndex,
  focusMainList,
  listShortcuts,
  useShortcuts,
} from '../../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../../components/feedback/label-and-hint.ts';
import { Waiting } from '../../../components/feedback/Waiting.tsx';
import { SearchField } from '../../../components/forms/SearchField.tsx';
import { inLanguage } from '../../../components/forms/text-direction.ts';
import { Marked } from '../../../components/layout/Marked.tsx';
import { PagedList } from '../../../components/layout/PagedList.tsx';
import { Panes } from '../../../components/layout/Panes.tsx';
import {
  addExample,
  addSubentry,
  moveSelection,
  receivingEntry,
  showInAlignment,
  shownExample,
  stepBack,
  stepCollocation,
  stepTranslation,
  toggleOrder,
} from './actions.ts';
import { Counts } from './Counts.tsx';
import { KeywordLine } from './KeywordLine.tsx';
import { changeView, questionOf, UNFILTERED, useConcordanceView } from './view.ts';

const SAMPLE_QUERIES = {
  phrase: 'give up',
  exact: '=gave',
  pattern: 'un*able',
  gap: 'give ... up',
  anywhere: 'ball, dance',
  sides: 'ball | шар',
} as const;

const close = (): void => changeView({ languages: null });

function QueryHelp(): ReactNode {
  return (
    <dl className="query-help" aria-label={t('concordance.help')}>
      {Object.entries(SAMPLE_QUERIES).map(([name, query]) => (
        <div key={name}>
          <dt>{query}</dt>
          <dd>{t(`concordance.help.${name as keyof typeof SAMPLE_QUERIES}`)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Toolbar({ summary }: { summary: ConcordanceSummary | undefined }): ReactNode {
  const view = useConcordanceView();
  const texts = summary?.texts ?? [];
  const chooseText = (text: number | undefined) => (): void => changeView({ text, ...UNFILTERED });
  const exports = (['lines', 'collocations'] as const).map((table) =>
    (['xlsx', 'csv', 'tsv'] as const).map((format) => ({
      label: t(`concordance.export.${table}`, { format: format.toUpperCase() }),
      write: () => call('concordance.export', { ...questionOf(view), order: view.order, table, format }),
    })),
  );
  return (
    <div className="toolbar concordance-toolbar">
      <IconButton icon={ArrowLeft} label={t('concordance.back')} keys="Q" onPress={close} />
      <SearchField
        label={t('concordance.fullQuery')}
        value={view.query}
        onChange={(query) => changeView({ query, isHeadword: false, ...UNFILTERED })}
      />
      <ActionMenu
        className="quiet"
        groups={[
          (['text', 'left', 'right'] as const).map((order) => ({
            label: t(`concordance.order.${order}`),
            checked: order === view.order,
            run: () => changeView({ order, index: 0 }),
          })),
        ]}
      >
        {t(`concordance.order.${view.order}`)}
      </ActionMenu>
      {(texts.length > 1 || view.text !== undefined) && (
        <ActionMenu
          className="quiet text-filter"
          groups={[
            [
              {
                label: t('concordance.allTexts'),
                checked: view.text === undefined,
                run: chooseText(undefined),
              },
            ],
            texts
              .filter(({ id, count }) => count > 0 || id === view.text || !summary?.isComplete)
              .map(({ id, title, count }) => ({
                label: title,
                detail: summary?.isComplete ? String(count) : undefined,
                checked: id === view.text,
                run: chooseText(id),
              })),
          ]}
        >
          <span className="clip">
            {texts.find(({ id }) => id === view.text)?.title ?? t('concordance.allTexts')}
          </span>
        </ActionMenu>
      )}
      <span className="spacer" />
      {view.query.trim() && !summary?.isComplete && (
        <Waiting label={t(summary ? 'concordance.reading' : 'concordance.searching')} />
      )}
      <span className="muted" role="status">
        {summary?.isComplete && t('concordance.lineCount', { count: summary.total })}
      </span>
      {Boolean(summary?.total) && <ExportMenu className="quiet" groups={exports} />}
    </div>
  );
}

/** The selected pair in full, since a line shows only the middle of it. */
function SelectedPair({
  summary,
  languages,
}: {
  summary: ConcordanceSummary;
  languages: Languages;
}): ReactNode {
  const view = useConcordanceView();
  const range = { order: view.order, offset: clampIndex(view.index ?? 0, summary.total), limit: 1 };
  const selected = useApi('concordance.lines', { ...questionOf(view), ...range }, { keep: true })?.items[0];
  const line = shownExample(summary, view) ?? selected;
  return (
    <section className="selected-pair" aria-label={t('concordance.selected')} tabIndex={0}>
      {line && (
        <>
          <p {...inLanguage(languages.from, line.source)}>
            <Marked text={line.source} marks={line.sourceMarks} />
          </p>
          <p {...inLanguage(languages.to, line.target)}>
            <Marked text={line.target} marks={line.targetMarks} />
          </p>
          <p className="hint">{line.title}</p>
        </>
      )}
    </section>
  );
}

function Commands({ headword }: { headword: string | undefined }): ReactNode {
  useShortcuts({
    ...listShortcuts(moveSelection),
    ...Object.fromEntries(Array.from({ length: 9 }, (_, place) => [place + 1, () => addExample(place)])),
  });
  useCommands([
    { label: t('concordance.do.numbered'), keys: ['1…9'] },
    { label: t('concordance.do.previousTranslation'), keys: ['Shift+T'], run: () => stepTranslation(-1) },
    { label: t('concordance.do.previousCollocation'), keys: ['ArrowLeft'], run: () => stepCollocation(-1) },
    { label: t('concordance.back'), keys: ['Q'], run: close },
  ]);
  const isFiltered = useConcordanceView(
    ({ translation, collocate }) => (translation ?? collocate) !== undefined,
  );
  return (
    <CommandBar
      groups={[
        {
          title: headword && t('concordance.addTo', { headword }),
          commands: [
            { keys: ['E'], ...labelAndHint('concordance.do.example'), run: () => addExample() },
            { keys: ['S'], ...labelAndHint('concordance.do.subentry'), run: addSubentry },
          ],
        },
        {
          commands: [
            { keys: ['T'], ...labelAndHint('concordance.do.translation'), run: () => stepTranslation(1) },
            {
              keys: ['ArrowRight'],
              ...labelAndHint('concordance.do.collocation'),
              run: () => stepCollocation(1),
            },
          ],
        },
        {
          title: t('concordance.do.sort'),
          commands: [
            { keys: ['L'], label: t('concordance.do.left'), run: () => toggleOrder('left') },
            { keys: ['R'], label: t('concordance.do.right'), run: () => toggleOrder('right') },
          ],
        },
        {
          commands: [
            { keys: ['O'], label: t('dictionary.showInAlignment'), run: showInAlignment },
            {
              keys: ['Escape'],
              label: t(isFiltered ? 'concordance.do.clear' : 'concordance.back'),
              run: stepBack,
            },
          ],
        },
      ]}
    />
  );
}

/** The full concordance, which takes the place of the dictionary while it is open. */
export function ConcordanceScreen({ languages }: { languages: Languages }): ReactNode {
  const view = useConcordanceView();
  const question = questionOf(view);
  const last = useApi('concordance.summary', question, { enabled: question.query !== '', keep: true });
  const summary = question.query ? last : undefined;
  useEffect(() => {
    if (useConcordanceView.getState().query) focusMainList();
    else document.querySelector<HTMLElement>('.concordance-toolbar input')?.focus();
  }, []);

  return (
    <>
      <Toolbar summary={summary} />
      <Panes share={74}>
        {question.query ? (
          <>
            <PagedList
              method="concordance.lines"
              args={{ ...question, order: view.order }}
              label={t('concordance.lines')}
              className="keyword-lines"
              rowHeight={48}
              selected={view.index === null ? null : clampIndex(view.index, summary?.total ?? Infinity)}
              isMain
              empty={
                summary?.isComplete && (
                  <>
                    <p>{t('concordance.noLines')}</p>
                    <QueryHelp />
                  </>
                )
              }
              onSelect={(index) => changeView({ index })}
              onOpen={showInAlignment}
            >
              {(line) => <KeywordLine line={line} languages={languages} />}
            </PagedList>
            {summary && summary.total > 0 && <SelectedPair summary={summary} languages={languages} />}
          </>
        ) : (
          <div className="list-empty">
            <QueryHelp />
          </div>
        )}
        <Counts summary={summary} languages={languages} />
      </Panes>
      <Commands headword={receivingEntry(summary, view)?.headword} />
    </>
  );
}
