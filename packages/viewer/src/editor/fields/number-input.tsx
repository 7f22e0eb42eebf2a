import type { JSX } from 'preact';
import { units } from '../state.js';
import { type Quantity, readQuantity, shownUnit, textOf } from './quantity.js';
import { TextInput, type TextInputProps } from './text-input.js';

export interface NumberInputProps
  extends Quantity, Pick<TextInputProps, 'label' | 'id' | 'describedBy' | 'placeholder' | 'class' | 'disabled'> {
  /** In the case's units, as are the limits. Without one, the box shows its placeholder. */
  value: number | undefined;
  /** For a cell of a table whose heading has the unit. */
  hidesUnit?: boolean;
  /** For a cell of a grid in which the arrow keys move. */
  hasNoSteps?: boolean;
  /** It may refuse the value, by giving the reason as a string. */
  onChange(value: number): unknown;
  /** Lets the box be emptied. */
  onClear?(): unknown;
}

/** A number in the units that the user has chosen. Only typing changes it, so looking at it in metres does not. */
export function NumberInput(props: NumberInputProps): JSX.Element {
  const { label, id, describedBy, placeholder, disabled, value, unit, onChange, onClear } = props;
  const shown = units.value;
  function onCommit(text: string): string | void {
    if (onClear && !text.trim()) return void onClear();
    const reading = readQuantity(text, props, shown);
    if ('refusal' in reading) return reading.refusal;
    const answer = reading.value === value ? undefined : onChange(reading.value);
    if (typeof answer === 'string') return answer;
  }
  function stepped(text: string, step: number): string | undefined {
    const next = String(Number((Number(text) + step).toPrecision(10)));
    return text && 'value' in readQuantity(next, props, shown) ? next : undefined;
  }
  return (
    <TextInput
      {...{ label, id, describedBy, placeholder, disabled, onCommit }}
      // Half-typed feet must not become metres.
      key={shown}
      class={`number ${/^\d[\d,.]*$/.test(placeholder ?? '') ? 'has-default' : ''} ${props.class ?? ''}`}
      inputMode="decimal"
      value={value === undefined ? '' : textOf(value, unit, shown)}
      suffix={props.hidesUnit ? undefined : shownUnit(unit, shown)}
      stepped={props.hasNoSteps ? undefined : stepped}
    />
  );
}

/** With its label beside it. */
export function NumberField(props: NumberInputProps): JSX.Element {
  return (
    <label class="field">
      {props.label}
      <NumberInput {...props} />
    </label>
  );
}
