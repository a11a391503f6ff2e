type TextCommand = 'undo' | 'redo' | 'selectAll';

const EVENT = 'textcommand';
const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

export function isTextField(element: Element | null): boolean {
  return element?.matches(TEXT_FIELD) ?? false;
}

/** Gives a command to the text that has the focus, and returns whether there is such a text. */
export function editText(command: TextCommand): boolean {
  const target = document.activeElement;
  const event = new CustomEvent(EVENT, { detail: command, bubbles: true, cancelable: true });
  if (target && !target.dispatchEvent(event)) return true;
  if (!isTextField(target)) return false;
  // Nothing else reaches a field's own undo stack.
  document.execCommand(command);
  return true;
}

/** For an editor that keeps its own selection and history. `handle` returns whether it took the command. */
export function onTextCommand(element: HTMLElement, handle: (command: TextCommand) => boolean): () => void {
  const listener = (event: Event): void => {
    if (handle((event as CustomEvent<TextCommand>).detail)) event.preventDefault();
  };
  element.addEventListener(EVENT, listener);
  return () => element.removeEventListener(EVENT, listener);
}
