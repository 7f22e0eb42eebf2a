// The controls of single values. Each shows "Mixed" where the things that are changed together differ.
import { isEqual } from '@corsim/scenario/internal/formats';
import type { JSX } from 'preact';
import { NumberInput } from '../../fields/number-input.js';
import { readClock } from '../../fields/quantity.js';
import { TextInput } from '../../fields/text-input.js';
import type { Picked } from '../../state.js';
import type { Change } from '../changes/rewrite.js';
import { setValue } from '../changes/spot-changes.js';
import { choicesOf, type Value } from '../spots/choices.js';
import { fieldKindOf, quantityOf } from '../spots/field-kind.js';
import { isRequired, type Spot, valueOf } from '../spots/spot.js';
import { apply, attempt } from './apply.js';
import { Picker } from './picker.js';
import type { Labelling } from './row.js';

/** More than these are searched for, and not scrolled through. */
const MOST_LISTED = 24;

export interface LeafProps extends Labelling {
  spots: readonly Spot[];
  hidesUnit?: boolean;
  /** In place of setting the member. */
  changeTo?(value: unknown): Change;
}

interface Shown extends LeafProps {
  value: unknown;
  placeholder: string;
  changeTo(value: unknown): Change;
}

function sharedValue(spots: readonly Spot[]): { value: unknown; isMixed: boolean } {
  const [first, ...others] = spots.map((spot) => valueOf(spot) ?? spot.schema.default);
  const isMixed = others.some((other) => !isEqual(other, first));
  return { value: isMixed ? undefined : first, isMixed };
}

interface SelectProps<T> extends Labelling {
  value: T | undefined;
  options: [T, string][];
  placeholder?: string;
  onChange(value: T): void;
}

export function Select<T>({
  id,
  describedBy,
  label,
  value,
  options,
  placeholder,
  onChange,
}: SelectProps<T>): JSX.Element {
  const place = options.findIndex(([each]) => each === value);
  function choose(select: HTMLSelectElement): void {
    const [chosen] = options[Number(select.value)];
    // If the change is refused, nothing is drawn again.
    select.value = String(place);
    onChange(chosen);
  }
  return (
    <select
      id={id}
      aria-label={label}
      aria-describedby={describedBy}
      value={place}
      onChange={({ currentTarget }) => choose(currentTarget)}
    >
      {place < 0 && (
        <option value={-1} disabled>
          {placeholder}
        </option>
      )}
      {options.map(([, text], each) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}

function Chosen({ spots: [spot], value, placeholder, changeTo, ...labelling }: Shown): JSX.Element {
  const { values, nameOf, areNodes } = choicesOf(spot);
  const onChoose = (chosen: Value): void => void apply(changeTo(chosen));
  // An entry or an exit is clicked as a link.
  const isClicked = (node: Value, clicked: Picked): boolean =>
    'node' in clicked
      ? clicked.node === node
      : spot.schema.refersTo !== 'node' &&
        clicked.links.some(({ upNode, downNode }) => upNode === node || downNode === node);
  if (areNodes || values.length > MOST_LISTED) {
    const text = value === undefined ? placeholder : nameOf(value as Value);
    return (
      <Picker
        {...labelling}
        {...{ nameOf, onChoose, text }}
        values={() => values}
        numbersOf={String}
        isClicked={areNodes ? isClicked : undefined}
      />
    );
  }
  const all = value === undefined || values.includes(value as Value) ? values : [...values, value as Value];
  const options = all.map((each): [Value, string] => [each, nameOf(each)]);
  return <Select {...labelling} value={value as Value | undefined} {...{ options, placeholder }} onChange={onChoose} />;
}

function Text({ spots: [spot], value, changeTo, id, describedBy, label, placeholder }: Shown): JSX.Element {
  const isClock = fieldKindOf(spot.schema) === 'clock';
  function onCommit(text: string): string | void {
    if (!text.trim() && !isRequired(spot)) return attempt(changeTo(undefined));
    if (!text.trim() && spot.name === 'name') return 'It needs a name.';
    const read = isClock ? readClock(text) : text.trim();
    return read === undefined ? 'Type a time of day, such as 07:30.' : attempt(changeTo(read));
  }
  return (
    <TextInput
      {...{ id, describedBy, label, placeholder, onCommit }}
      class={isClock ? 'number' : 'text'}
      value={String(value ?? '')}
    />
  );
}

export function Leaf(props: LeafProps): JSX.Element {
  const { spots, id, describedBy, label, hidesUnit, changeTo = (fresh): Change => setValue(spots, fresh) } = props;
  const { value, isMixed } = sharedValue(spots);
  const [{ schema }] = spots;
  const shown = { id, describedBy, label, spots, value, changeTo, placeholder: isMixed ? 'Mixed' : 'Not set' };
  switch (fieldKindOf(schema)) {
    case 'choice':
      return <Chosen {...shown} />;
    case 'flag':
      return (
        <input
          id={id}
          type="checkbox"
          aria-label={label}
          aria-describedby={describedBy}
          checked={value === true}
          indeterminate={isMixed}
          onChange={({ currentTarget }) => apply(changeTo(currentTarget.checked))}
        />
      );
    case 'number':
      return (
        <NumberInput
          {...{ id, describedBy, label, hidesUnit }}
          {...quantityOf(schema)}
          placeholder={shown.placeholder}
          value={value as number | undefined}
          onChange={(fresh) => attempt(changeTo(fresh))}
          onClear={isRequired(spots[0]) || props.changeTo ? undefined : (): unknown => apply(changeTo(undefined))}
        />
      );
    default:
      return <Text {...shown} />;
  }
}

/** A set of lanes, movements, phases or the like. */
export function Checks({ spots, id, label }: LeafProps): JSX.Element {
  const [spot] = spots;
  const { value, isMixed } = sharedValue(spots);
  const chosen = (value ?? []) as Value[];
  const { values, nameOf } = choicesOf(spot);
  const all = [...new Set([...values, ...chosen])];
  function toggle(box: HTMLInputElement, item: Value): void {
    const fresh = all.filter((each) => (each === item ? box.checked : chosen.includes(each)));
    const isTooFew = fresh.length < (spot.schema.minItems ?? 0);
    box.checked = !box.checked;
    apply(
      isTooFew && isRequired(spot)
        ? { refusal: `“${label}” needs at least one.` }
        : setValue(spots, isTooFew ? undefined : fresh),
    );
  }
  return (
    <div id={id} class="form-checks" role="group" aria-label={label}>
      {all.map((each) => (
        <label key={each} class="check">
          <input
            type="checkbox"
            checked={chosen.includes(each)}
            indeterminate={isMixed}
            onChange={({ currentTarget }) => toggle(currentTarget, each)}
          />
          {nameOf(each)}
        </label>
      ))}
      {all.length === 0 && <span class="muted">The case has none.</span>}
    </div>
  );
}
