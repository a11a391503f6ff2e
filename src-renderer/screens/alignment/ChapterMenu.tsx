import { BookOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Chapter } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { seekChapter, selectLink } from './actions.ts';

const titleOf = ({ titles }: Chapter): string => titles.source || titles.target;

/** The chapter that the selection is in, with a menu of them all. A text without headings shows nothing. */
export function ChapterMenu({ id, selected }: { id: number; selected: number }): ReactNode {
  const chapters = useApi('alignment.chapters', { id }) ?? [];
  useCommands([
    { label: t('alignment.chapter.next'), keys: [']'], run: () => seekChapter(id, 1) },
    { label: t('alignment.chapter.previous'), keys: ['['], run: () => seekChapter(id, -1) },
    { label: t('alignment.chapter.select'), keys: ['Shift+]'], run: () => seekChapter(id, 1, true) },
  ]);
  if (chapters.length === 0) return null;
  const current = chapters.findLast(({ link }) => link <= selected);
  const top = Math.min(...chapters.map(({ level }) => level));
  const actions = chapters.map((chapter) => ({
    label: '\u2003'.repeat(chapter.level - top) + titleOf(chapter),
    detail:
      chapter.titles.source && chapter.titles.target !== chapter.titles.source
        ? chapter.titles.target.slice(0, 40)
        : undefined,
    checked: chapter === current,
    run: () => selectLink(chapter.link),
  }));
  return (
    <ActionMenu className="quiet chapter" label={t('alignment.chapters')} groups={[actions]}>
      <BookOpen />
      <span className="clip">{current ? titleOf(current) : t('alignment.chapters')}</span>
    </ActionMenu>
  );
}
