import { findPlaces } from '@corsim/geometry';
import { useSignal } from '@preact/signals';
import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OpenCase } from '../state/case.js';
import { reveal, showsExamples } from '../state/state.js';

const MOST_NAMES = 12;

/** Each Enter goes to the next match, and with Shift to the one before. */
export function SearchBox({ open }: { open: OpenCase }): JSX.Element {
  const match = useSignal<{ place: number; count: number } | undefined>(undefined);
  const typed = useSignal('');
  const { network } = open.scene;
  const matches = useMemo(() => findPlaces(network, typed.value), [network, typed.value]);
  const names = new Set(matches.flatMap((each) => ('road' in each ? each.road.name : network.nameOf(each.node)) ?? []));
  function search(input: HTMLInputElement, by: number): void {
    const found = findPlaces(open.scene.network, input.value);
    const count = found.length;
    input.setCustomValidity(count > 0 ? '' : 'There is no such node or link. Try 12, or 12 15, or part of a name.');
    input.reportValidity();
    if (count === 0) return;
    const place = match.value ? (match.value.place + by + count) % count : 0;
    match.value = { place, count };
    showsExamples.value = false;
    reveal(found[place]);
    // With nothing more to find, the keys go back to the console.
    if (count === 1) input.blur();
  }
  const { place = 0, count = 0 } = match.value ?? {};
  return (
    <label class="search">
      <Search />
      <input
        id="search"
        type="search"
        list="found"
        autocomplete="off"
        aria-label="Find a node or link"
        placeholder="Find a node or link"
        onInput={({ currentTarget }) => {
          currentTarget.setCustomValidity('');
          match.value = undefined;
          typed.value = currentTarget.value;
        }}
        onKeyDown={({ key, shiftKey, currentTarget }) => key === 'Enter' && search(currentTarget, shiftKey ? -1 : 1)}
      />
      <datalist id="found">
        {[...names].slice(0, MOST_NAMES).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {count > 1 ? (
        <output title="Enter goes to the next">
          {place + 1} of {count} ↵
        </output>
      ) : (
        <kbd>/</kbd>
      )}
    </label>
  );
}
