// What every list has: its pages, a way to add to it, and what can be done with an item.
import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Copy, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from '../../../ui/widgets.js';
import type { Change } from '../changes/rewrite.js';
import { addItem, duplicateItem, moveItem, removeItem } from '../changes/spot-changes.js';
import { addOnLink } from '../links/on-link.js';
import { linksOfSort } from '../spots/choices.js';
import { fieldKindOf } from '../spots/field-kind.js';
import { isBuiltIn, isRequired, itemsOf, namesLink, nounOf, type Spot } from '../spots/spot.js';
import { nextItemOf } from '../spots/starting.js';
import { headingOf } from '../spots/summary.js';
import { apply } from './apply.js';
import { openLast } from './fold.js';
import { LinkPicker } from './picker.js';

const PAGE = 20;

/** Reorder, duplicate and remove. */
export function ItemActions({ item, count, name }: { item: Spot; count: number; name: string }): JSX.Element {
  const list = item.parent!;
  const { ordered, minItems = 0, maxItems = Infinity } = list.schema;
  const place = Number(item.name);
  const isNeeded = count <= minItems && (isRequired(list) || list.union !== undefined);
  return (
    <span class="form-actions">
      {ordered && count > 1 && (
        <>
          <IconButton
            icon={ArrowUp}
            label={`Move ${name} up`}
            disabled={place === 0}
            onClick={() => apply(moveItem(item, -1))}
          />
          <IconButton
            icon={ArrowDown}
            label={`Move ${name} down`}
            disabled={place === count - 1}
            onClick={() => apply(moveItem(item, 1))}
          />
        </>
      )}
      {fieldKindOf(list.schema) === 'list' && (
        <IconButton
          icon={Copy}
          label={`Duplicate ${name}`}
          disabled={count >= maxItems}
          onClick={() => apply(duplicateItem(item)) && openLast(list)}
        />
      )}
      {!isBuiltIn(item) && (
        <IconButton
          icon={Trash2}
          label={`Remove ${name}`}
          disabled={isNeeded}
          onClick={() => apply(removeItem(item))}
        />
      )}
    </span>
  );
}

/** An item that lies on a link first asks which. */
export function AddButton({ list, onAdded }: { list: Spot; onAdded(): void }): JSX.Element | null {
  const item = nextItemOf(list);
  const text = `Add ${nounOf(item)}`;
  function add(wanted: Change): void {
    if (!apply(wanted)) return;
    openLast(list);
    onAdded();
  }
  if (list.schema.maxItems !== undefined && itemsOf(list).length >= list.schema.maxItems) return null;
  if (namesLink(item.schema)) {
    return (
      <LinkPicker
        icon={Plus}
        label="Link"
        text={text}
        values={() => linksOfSort(list.within.scenario, item.schema.links)}
        onChoose={(link) => add(addOnLink(list, link))}
      />
    );
  }
  return (
    <button type="button" class="form-add" onClick={() => add(addItem(list))}>
      <Plus /> {text}
    </button>
  );
}

interface Paging {
  shown: Spot[];
  /** The filter and the buttons, if the list is long. */
  bar: JSX.Element | null;
  /** Goes to the item that has just been added. */
  showNewest(): void;
}

/** A long list is shown a page at a time, and can be searched. */
export function usePages(list: Spot, items: readonly Spot[]): Paging {
  const [{ page, query }, setState] = useState({ page: 0, query: '' });
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found =
    words.length === 0
      ? items
      : items.filter((item) => words.every((word) => headingOf(item).toLowerCase().includes(word)));
  const last = Math.max(0, Math.ceil(found.length / PAGE) - 1);
  const first = Math.min(page, last) * PAGE;
  const go = (by: number) => (): void => setState({ query, page: first / PAGE + by });
  const bar = (items.length > PAGE || query) && (
    <div class="form-pages">
      <input
        type="search"
        aria-label={`Find among ${nounOf(list)}`}
        placeholder="Find"
        value={query}
        onInput={({ currentTarget }) => setState({ page: 0, query: currentTarget.value })}
      />
      <span class="muted" role="status">
        {Math.min(first + 1, found.length)}–{Math.min(found.length, first + PAGE)} of{' '}
        {found.length.toLocaleString('en-US')}
      </span>
      <IconButton icon={ChevronLeft} label="Previous page" disabled={first === 0} onClick={go(-1)} />
      <IconButton icon={ChevronRight} label="Next page" disabled={first === last * PAGE} onClick={go(1)} />
    </div>
  );
  const newest = Array.isArray(list.given) ? list.given.length : 0;
  return {
    shown: found.slice(first, first + PAGE),
    bar: bar || null,
    showNewest: () => setState({ query: '', page: Math.floor(newest / PAGE) }),
  };
}
