import { useEffect, useId } from 'react';
import { create } from 'zustand';
import { useShortcuts } from './shortcuts.ts';

/** Something that the user can do. The palette finds it by its words, and the sheet shows its keys. */
export interface ListedCommand {
  readonly label: string;
  /** The menu or the group that it belongs to. */
  readonly title?: string;
  /** A line that says what it does, or tells it from others with the same label. */
  readonly hint?: string;
  /** The first is the main one. */
  readonly keys?: readonly string[];
  /** Marks the current one of several choices. */
  readonly checked?: boolean;
  /** Left out for keys that something else handles, such as the editor: they are only shown on the sheet. */
  readonly run?: () => void;
}

type Source = () => readonly ListedCommand[];

const sources = new Map<string, Source>();
const useRevision = create(() => 0);
const revise = (): void => useRevision.setState((revision) => revision + 1);

/** Offers commands for as long as the component is shown. They are listed only while the palette or the sheet is open. */
export function useCommandSource(source: Source): void {
  const id = useId();
  useEffect(() => {
    sources.set(id, source);
    revise();
  });
  useEffect(
    () => () => {
      sources.delete(id);
      revise();
    },
    [id],
  );
}

/** Gives a screen commands that have no button in its `CommandBar`: binds their keys, and lists them. */
export function useCommands(commands: readonly ListedCommand[]): void {
  const bound = commands.flatMap(({ keys = [], run }) => (run ? keys.map((key) => [key, run]) : []));
  useShortcuts(Object.fromEntries(bound));
  useCommandSource(() => commands);
}

export function fullLabel({ title, label }: ListedCommand): string {
  return title ? `${title}: ${label}` : label;
}

/** What a control is called, without the key or the count that it may show. */
export function nameOf(control: Element): string {
  const copy = control.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll('kbd, .count, .figure')) part.remove();
  return control.getAttribute('aria-label') ?? copy.textContent.trim();
}

const CONTROLS =
  'main :is(.toolbar, .pane-head, .empty-state) :is(button, [role=tab]):not(:disabled, [aria-haspopup], .link)';

/** The buttons and tabs at the head of a screen and its panes are listed as commands automatically. */
function controls(): ListedCommand[] {
  return Array.from(document.querySelectorAll<HTMLElement>(CONTROLS), (control) => ({
    label: nameOf(control),
    title: control.closest('[role=group], [role=tablist]')?.getAttribute('aria-label') ?? undefined,
    checked: control.matches('[aria-pressed=true], [aria-selected=true]'),
    run: () => control.click(),
  }));
}

/** The commands of the current screen, without duplicates, those with a key first. */
export function useScreenCommands(): ListedCommand[] {
  useRevision();
  const declared = [...sources.values()]
    .flatMap((source) => source())
    .sort((a, b) => Number(!a.keys) - Number(!b.keys));
  const labels = new Set(declared.map(({ label }) => label));
  const all = [...declared, ...controls().filter(({ label, title }) => title || !labels.has(label))];
  const alike = Map.groupBy(all, (command) => `${fullLabel(command)}\n${command.hint}`);
  return Array.from(alike.values(), ([first]) => first!);
}
