import { sum } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { formatQuantity, shownUnit } from '../../fields/quantity.js';
import { units } from '../../state.js';
import type { Change } from '../changes/rewrite.js';
import { setValue } from '../changes/spot-changes.js';
import { findingsWithin } from '../spots/findings.js';
import { itemsOf, memberOf, nounOf, type Spot, valueOf } from '../spots/spot.js';
import { startOf } from '../spots/starting.js';
import { Leaf } from './leaf.js';
import { AddButton, ItemActions, usePages } from './list-parts.js';
import { Notes } from './notes.js';

/** A list of numbers of fixed length, or a list of such. */
export function Numbers({ spot, label }: { spot: Spot; label: string }): JSX.Element {
  const { items, labels } = spot.schema;
  const cells = itemsOf(valueOf(spot) === undefined ? { ...spot, completed: startOf(spot) } : spot);
  const nameOf = (place: number): string => labels?.[place] ?? `${items!.title} ${place + 1}`;
  if (items!.items) {
    return (
      <>
        {cells.map((row, place) => (
          <div key={place} class="form-numbers-row">
            <small>{nameOf(place)}</small>
            <Numbers spot={row} label={`${label}, ${nameOf(place)}`} />
          </div>
        ))}
      </>
    );
  }
  const values = cells.map(valueOf) as number[];
  const withCell =
    (place: number) =>
    (value: unknown): Change =>
      setValue([spot], values.with(place, value as number));
  const unit = shownUnit(items!.unit, units.value);
  const isByCount = !labels && typeof spot.name === 'string';
  return (
    <div class="form-numbers" role="group" aria-label={label}>
      {cells.map((cell, place) => (
        <label key={place}>
          <small>{labels?.[place] ?? place + 1}</small>
          <Leaf spots={[cell]} label={`${label}, ${nameOf(place)}`} hidesUnit changeTo={withCell(place)} />
        </label>
      ))}
      <small class="form-numbers-key">
        In {unit}
        {isByCount && `, by ${nounOf(cells[0])}`}
        {unit === '%' && values.length === 10 && `, with a mean of ${formatQuantity(sum(values) / 10, '%', 'us')}`}.
      </small>
    </div>
  );
}

/** A list whose items are a value or a few, as a table. */
export function Rows({ list }: { list: Spot }): JSX.Element {
  const items = itemsOf(list);
  const { shown, bar, showNewest } = usePages(list, items);
  const { properties = {}, title } = list.schema.items!;
  const names = Object.keys(properties);
  return (
    <div class="form-rows" style={{ '--columns': Math.max(1, names.length) }}>
      {bar}
      {items.length > 0 && names.length > 0 && (
        <div aria-hidden>
          {names.map((name) => (
            <small key={name}>{properties[name].title}</small>
          ))}
        </div>
      )}
      {shown.map((item) => {
        const name = `${title.toLowerCase()} ${Number(item.name) + 1}`;
        return (
          <div key={item.name}>
            {names.map((member) => (
              <Leaf key={member} spots={[memberOf(item, member)]} label={`${properties[member].title} of ${name}`} />
            ))}
            {names.length === 0 && <Leaf spots={[item]} label={`${title} ${Number(item.name) + 1}`} />}
            <ItemActions item={item} count={items.length} name={name} />
          </div>
        );
      })}
      <Notes findings={findingsWithin(list)} />
      <AddButton list={list} onAdded={showNewest} />
    </div>
  );
}
