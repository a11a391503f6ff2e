import { ClipboardPaste, GitCompareArrows, Upload } from 'lucide-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Resource } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { CommandBar, type CommandGroup } from '../../components/commands/CommandBar.tsx';
import { SubjectMenu } from '../../components/commands/SubjectMenu.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { command } from './commands.ts';
import { ComparisonView } from './ComparisonView.tsx';
import { SearchView } from './SearchView.tsx';
import { showList, showTab, TABS, useNamesView } from './view.ts';

const TAB_KEYS = { search: 'S', duplicates: 'D', matches: 'M' };

interface Props {
  readonly list: Resource;
  readonly lists: readonly Resource[];
  readonly onImport: () => void;
  readonly onPaste: () => void;
}

export function ListWorkbench({ list, lists, onImport, onPaste }: Props): ReactNode {
  const tab = useNamesView((view) => view.tab);
  const wanted = useNamesView((view) => view.other);
  const others = lists.filter(({ id }) => id !== list.id);
  const other = tab === 'duplicates' ? list : (others.find(({ id }) => id === wanted) ?? others[0]);
  const arePeople = useApi('names.arePeople', { id: list.id });
  useLayoutEffect(() => {
    if (arePeople !== undefined) useNamesView.setState({ usualMode: arePeople ? 'people' : 'spelling' });
  }, [arePeople]);
  const tabCommands: CommandGroup = {
    commands: TABS.filter((name) => name !== tab).map((name) =>
      command(name, [TAB_KEYS[name]], () => enqueue(() => showTab(name))),
    ),
  };

  return (
    <>
      <div className="toolbar names-toolbar">
        <SubjectMenu
          topic="names"
          current={list}
          subjects={lists.map((subject) => ({
            ...subject,
            detail: t('names.size', { count: subject.size }),
          }))}
          onShow={(id) => enqueue(() => showList(id))}
        />
        <nav aria-label={t('names.views')}>
          {TABS.map((name) => (
            <Button
              key={name}
              className="tab"
              preventFocusOnPress
              aria-current={name === tab || undefined}
              onPress={() => enqueue(() => showTab(name))}
            >
              {t(`names.do.${name}`)}
            </Button>
          ))}
        </nav>
        <span className="spacer" />
        <TextButton icon={ClipboardPaste} label={t('names.paste')} onClick={onPaste} />
        <TextButton icon={Upload} label={t('names.import')} onClick={onImport} />
      </div>
      {tab === 'search' ? (
        <SearchView list={list} tabCommands={tabCommands} />
      ) : other ? (
        <ComparisonView key={other.id} list={list} other={other} others={others} tabCommands={tabCommands} />
      ) : (
        <>
          <EmptyState icon={GitCompareArrows} title={t('names.noOther.title')} text={t('names.noOther.text')}>
            <TextButton look="primary" label={t('names.empty.import')} onClick={onImport} />
          </EmptyState>
          <CommandBar groups={[tabCommands]} />
        </>
      )}
    </>
  );
}
