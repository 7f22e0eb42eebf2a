import { restate } from '@corsim/pages';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { rangeText } from '../../fields/quantity.js';
import { units } from '../../state.js';
import { defaultOf } from '../spots/defaults.js';
import { isNumber, quantityOf } from '../spots/field-kind.js';
import { lineageOf, type Spot } from '../spots/spot.js';
import { textAt } from '../spots/summary.js';

/** The one field whose help is on show is that under the pointer, or else that with the focus. */
const hovered = signal<HTMLElement | undefined>(undefined);
const focused = signal<HTMLElement | undefined>(undefined);

const GAP = 8;

function factsOf(spot: Spot): string[] {
  const schema = spot.schema.items ?? spot.schema;
  const fallback = spot.union ? undefined : defaultOf(spot);
  const text = fallback === undefined ? '' : textAt(spot, fallback, units.value);
  const range = isNumber(schema) ? rangeText(quantityOf(schema), units.value) : '';
  const [min, max] = schema.usual ?? [];
  // A range from 0 to all nines is only that of a record's columns.
  const usual = !min && /^9{3,}$/.test(String(max)) ? '' : rangeText({ unit: schema.unit, min, max }, units.value);
  const facts = { Default: text, Usual: usual !== range && usual.includes(' to ') ? usual : '', Allowed: range };
  return Object.entries(facts).flatMap(([name, fact]) => (fact ? `${name}: ${fact}` : []));
}

/** It lies beside the panel and over the map, so that it neither covers a field nor moves one. */
function Tip({ spot, id, anchor }: { spot: Spot; id: string; anchor: HTMLElement }): JSX.Element {
  const tip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function place(): void {
      const { left } = (anchor.closest('aside, dialog') ?? anchor).getBoundingClientRect();
      const { style, offsetHeight } = tip.current!;
      style.right = `${innerWidth - left + GAP}px`;
      style.top = `${Math.max(GAP, Math.min(anchor.getBoundingClientRect().top, innerHeight - offsetHeight - GAP))}px`;
    }
    place();
    addEventListener('scroll', place, true);
    return (): void => removeEventListener('scroll', place, true);
  });
  const described = lineageOf(spot)
    .map(({ union, schema }) => union ?? schema)
    .find(({ description }) => description);
  return (
    <div ref={tip} id={id} role="tooltip" class="form-tip">
      <b>{(spot.union ?? spot.schema).title}</b>
      <p>{restate(described?.description ?? '', units.value)}</p>
      {factsOf(spot).map((fact) => (
        <p key={fact} class="muted">
          {fact}
        </p>
      ))}
    </div>
  );
}

/** Apart from the field, so that only this is drawn again as the pointer moves. */
function Shown({ spot, id }: { spot: Spot; id: string }): JSX.Element | null {
  const anchor = hovered.value?.isConnected ? hovered.value : focused.value;
  return anchor?.dataset['help'] === id ? <Tip spot={spot} id={id} anchor={anchor} /> : null;
}

interface Help {
  /** The tip's, for `aria-describedby`. */
  id: string;
  /** For the element that the help is about. */
  attributes: object;
  tip: JSX.Element | null;
}

const claim =
  (which: Signal<HTMLElement | undefined>) =>
  ({ currentTarget }: Event): void => {
    hovered.value = undefined;
    which.value = currentTarget as HTMLElement;
  };

const EVENTS = {
  onMouseEnter: claim(hovered),
  onMouseLeave: (): void => (hovered.value = undefined),
  // A button keeps the focus after a click, long after its help is wanted.
  onFocusIn: (event: Event): unknown => (event.target as Element).matches(':focus-visible') && claim(focused)(event),
  onFocusOut: (): void => (focused.value = undefined),
};

export function useHelp(spot: Spot | undefined): Help {
  const id = useId();
  return { id, attributes: { ...EVENTS, 'data-help': id }, tip: spot ? <Shown spot={spot} id={id} /> : null };
}
