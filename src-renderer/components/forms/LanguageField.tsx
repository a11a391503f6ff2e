import { ChevronDown } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Popover } from 'react-aria-components';
import { t } from '../../../src-messages/index.ts';
import { clampIndex, LIST_STEPS } from '../commands/shortcuts.ts';
import { Field } from './Field.tsx';
import { languageTitle } from './languages.ts';
import { listLanguages, searchLanguages } from './search-languages.ts';

interface Props {
  readonly label: string;
  /** Empty while the field holds a text that names no language. */
  readonly value: string;
  readonly onChange: (code: string) => void;
}

/** A list of the familiar languages, in which typing finds any other by its name or code. */
export function LanguageField({ label, value, onChange }: Props): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  /** The field's width while its list is open. */
  const [width, setWidth] = useState<number>();
  const [query, setQuery] = useState<string>();
  const [wanted, setWanted] = useState<number>();
  const isOpen = width !== undefined;
  const typed = isOpen || !value ? query : undefined;
  const isSearch = Boolean(typed?.trim());
  const found = useMemo(
    () => (!isOpen ? [] : isSearch ? searchLanguages(typed!) : listLanguages(value)),
    [isOpen, isSearch, typed, value],
  );
  const selected = clampIndex(
    wanted ?? (isSearch ? 0 : found.findIndex(({ code }) => code === value)),
    found.length,
  );
  const active = found.length > 0 ? `${id}-${selected}` : undefined;
  useEffect(() => {
    // The list gets its height in the frame after it opens.
    const frame = requestAnimationFrame(() =>
      document
        .getElementById(active ?? '')
        ?.scrollIntoView({ block: wanted === undefined ? 'center' : 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [active, wanted]);
  useEffect(() => input.current?.setCustomValidity(value ? '' : t('languageField.none')), [value]);
  useEffect(() => {
    // With the name selected, typing starts a new search.
    if (typed === undefined && document.activeElement === input.current) input.current?.select();
  }, [typed, value, isOpen]);

  const open = (): void => setWidth(input.current!.offsetWidth);
  /** A text that names no language stays, so that it can be mended. */
  const close = (code?: string): void => {
    setWidth(undefined);
    setWanted(undefined);
    if (code !== '') setQuery(undefined);
    if (code !== undefined) onChange(code);
  };
  const accept = (): void =>
    close(isSearch || wanted !== undefined ? (found[selected]?.code ?? '') : undefined);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = LIST_STEPS[event.key];
    if (event.nativeEvent.isComposing || !(step || (isOpen && ['Enter', 'Escape'].includes(event.key))))
      return;
    event.preventDefault();
    event.stopPropagation();
    if (!isOpen) open();
    else if (step) setWanted(clampIndex(selected + step, found.length));
    else if (event.key === 'Escape') close();
    else if (found.length > 0) accept();
  };

  return (
    <Field label={label} hint={!value && !isOpen ? t('languageField.none') : undefined}>
      {(control) => (
        <>
          <input
            {...control}
            ref={input}
            className="language-field"
            role="combobox"
            aria-autocomplete="list"
            aria-expanded={found.length > 0}
            aria-controls={found.length > 0 ? id : undefined}
            aria-activedescendant={active}
            aria-invalid={!value}
            placeholder={t('languageField.search')}
            autoComplete="off"
            spellCheck={false}
            value={typed ?? languageTitle(value)}
            onFocus={({ target }) => target.select()}
            onClick={() => (isOpen && !isSearch ? close() : open())}
            onChange={({ target }) => {
              setQuery(target.value);
              setWanted(undefined);
              open();
            }}
            onKeyDown={onKeyDown}
            onBlur={() => isOpen && accept()}
          />
          <ChevronDown className="language-chevron" />
          <Popover
            className="popover language-list"
            triggerRef={input}
            isOpen={isOpen}
            isNonModal
            offset={4}
            maxHeight={320}
            style={{ width }}
          >
            <div onMouseDown={(event) => event.preventDefault()}>
              <ul id={id} role="listbox" aria-label={t('languageField.list')} hidden={found.length === 0}>
                {found.map(({ code, title, otherName }, index) => (
                  <li
                    key={code}
                    id={`${id}-${index}`}
                    className="menu-item"
                    role="option"
                    aria-selected={index === selected}
                    onClick={() => close(code)}
                  >
                    <span className="clip">
                      {title === code ? t('languageField.unnamed') : title}{' '}
                      <bdi className="hint">{otherName}</bdi>
                    </span>
                    <span className="muted">{code}</span>
                  </li>
                ))}
              </ul>
              <p className="hint" role="status">
                {t(found.length === 0 ? 'languageField.none' : 'languageField.hint')}
              </p>
            </div>
          </Popover>
        </>
      )}
    </Field>
  );
}
