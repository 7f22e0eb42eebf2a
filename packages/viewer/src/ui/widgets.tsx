import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
  class?: string;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon: Icon, label, shortcut, class: extra = '', ...rest }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`icon ${extra}`}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      <Icon />
    </button>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: (readonly [T, string])[];
  onChange(value: T): void;
}

export function Choice<const T>({ label, value, options, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <label class="field">
      {label}
      <select
        aria-label={label}
        value={options.findIndex(([each]) => each === value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex][0])}
      >
        {options.map(([, text], i) => (
          <option key={i} value={i}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A few choices side by side, of which one is on. */
export function Switch<const T>({ label, value, options, onChange }: ChoiceProps<T>): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={label}>
      {options.map(([each, text]) => (
        <button key={text} type="button" aria-pressed={each === value} onClick={() => each === value || onChange(each)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Check({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Checks<T extends string>(props: {
  options: [T, string][];
  chosen: T[];
  onChange(chosen: T[]): void;
}): JSX.Element {
  const { options, chosen, onChange } = props;
  return (
    <div class="checks">
      {options.map(([value, label]) => (
        <Check
          key={value}
          label={label}
          isOn={chosen.includes(value)}
          onChange={(isOn) => onChange(isOn ? [...chosen, value] : chosen.filter((each) => each !== value))}
        />
      ))}
    </div>
  );
}

interface AmountProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: 'any';
  onChange(value: number): void;
}

export function Amount({ label, value, onChange, ...rest }: AmountProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  // The text is left alone while it means the same number, or typing "2." would lose its point.
  useLayoutEffect(() => {
    if (!Object.is(input.current!.valueAsNumber, value)) input.current!.valueAsNumber = value;
  }, [value]);
  return (
    <label class="field">
      {label}
      <input
        ref={input}
        type="number"
        required
        {...rest}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function Facts({ facts }: { facts: [string, string | number][] }): JSX.Element {
  return (
    <dl>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
