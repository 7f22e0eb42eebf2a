import type { LinkRef } from '@corsim/scenario';
import { isSameLink } from '@corsim/scenario/internal';
import { ChevronDown, type LucideIcon, MousePointerClick } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { chooseTool } from '../../drawing/tools/toolbox.js';
import { asking } from '../../fields/asking.js';
import { linkName } from '../../fields/names.js';
import { type Picked, working } from '../../state.js';
import type { Labelling } from './row.js';

const MOST_SHOWN = 40;

interface Options<T> {
  /** Called when the list opens. */
  values(): readonly T[];
  nameOf(value: T): string;
  /** By which it can be found too. */
  numbersOf(value: T): string;
  /** Whether it is what was clicked on the map. */
  isClicked?(value: T, clicked: Picked): boolean;
  onChoose(value: T): void;
}

function Search<T>({ label, close, ...options }: Options<T> & { label: string; close(): void }): JSX.Element {
  const { nameOf, numbersOf, isClicked, onChoose } = options;
  const [input, id] = [useRef<HTMLInputElement>(null), useId()];
  const [{ query, active, isMissed }, setState] = useState({ query: '', active: 0, isMissed: false });
  const named = useMemo(() => options.values().map((value) => ({ value, name: nameOf(value) })), [working.value]);
  const words = query
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const found = named.filter(({ value, name }) =>
    words.every((word) => `${name} ${numbersOf(value)}`.toLowerCase().includes(word)),
  );
  const shown = found.slice(0, MOST_SHOWN);
  function choose(value: T): void {
    close();
    onChoose(value);
  }
  useLayoutEffect(() => {
    if (isClicked) chooseTool('select');
    input.current!.focus();
    input.current!.parentElement!.scrollIntoView({ block: 'nearest' });
  }, []);
  useLayoutEffect(
    () => void document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }),
    [active],
  );
  useLayoutEffect(() => {
    if (!isClicked) return undefined;
    function answer(clicked: Picked | undefined): void {
      const hit = clicked && named.find(({ value }) => isClicked!(value, clicked));
      if (hit) choose(hit.value);
      else setState({ query, active, isMissed: true });
    }
    asking.value = answer;
    return (): void => void (asking.peek() === answer && (asking.value = undefined));
  });
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setState({ query, isMissed, active: Math.max(0, Math.min(shown.length - 1, active + step)) });
    else if (event.key === 'Enter' && shown[active]) choose(shown[active].value);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  return (
    <div class="picker-list">
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label={`Find: ${label}`}
        aria-expanded
        aria-controls={id}
        aria-activedescendant={`${id}-${active}`}
        placeholder="Type part of a name"
        value={query}
        onInput={({ currentTarget }) => setState({ query: currentTarget.value, active: 0, isMissed: false })}
        onKeyDown={onKeyDown}
      />
      {isClicked && named.length > 0 && (
        <p role="status" class={isMissed ? 'warning' : 'muted'}>
          <MousePointerClick /> {isMissed ? 'That does not suit. Click one that is listed.' : 'Or click it on the map.'}
        </p>
      )}
      <ul id={id} role="listbox" aria-label={label} tabIndex={-1}>
        {shown.map(({ value, name }, place) => (
          <li
            key={place}
            id={`${id}-${place}`}
            role="option"
            aria-selected={place === active}
            onClick={() => choose(value)}
          >
            {name}
          </li>
        ))}
      </ul>
      {found.length > shown.length && (
        <p class="muted">{(found.length - shown.length).toLocaleString('en-US')} more. Type to narrow them.</p>
      )}
      {found.length === 0 && (
        <p class="muted">{named.length > 0 ? 'None has that name.' : 'The case has none that suits.'}</p>
      )}
    </div>
  );
}

type PickerProps<T> = Options<T> & Labelling & { text: string; icon?: LucideIcon };

/** Chooses one of many by its name, or by a click on the map. With an icon it is a plain button. */
export function Picker<T>({ id, describedBy, text, icon: Icon, ...rest }: PickerProps<T>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    button.current?.focus();
  }
  // It stays open while the map has the focus, but not when another field does.
  function onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
    const next = relatedTarget as Element | null;
    if (next?.closest('.form') && next.matches(':focus-visible') && !(currentTarget as Element).contains(next))
      setOpen(false);
  }
  return (
    <div class="picker" onFocusOut={onFocusOut}>
      <button
        ref={button}
        id={id}
        type="button"
        class={Icon ? 'form-add' : 'picker-value'}
        aria-label={Icon ? text : `${rest.label}: ${text}`}
        aria-describedby={describedBy}
        aria-haspopup="listbox"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {Icon && <Icon />}
        <span>{text}</span>
        {!Icon && <ChevronDown />}
      </button>
      {isOpen && <Search {...rest} close={close} />}
    </div>
  );
}

export function LinkPicker(props: Omit<PickerProps<LinkRef>, 'nameOf' | 'numbersOf'>): JSX.Element {
  return (
    <Picker
      nameOf={(link) => linkName(working.value!.scenario, link)}
      numbersOf={({ upNode, downNode }) => `${upNode} ${downNode}`}
      isClicked={(link, clicked) => 'links' in clicked && clicked.links.some((each) => isSameLink(each, link))}
      {...props}
    />
  );
}
