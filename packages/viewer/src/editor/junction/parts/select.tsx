import type { JSX } from 'preact';

interface SelectProps<T> {
  /** For screen readers, where a heading of a table says it to the eye. */
  label: string;
  value: T;
  options: readonly (readonly [T, string])[];
  disabled?: boolean;
  onChange(value: T): void;
}

/** It shows `value` again after a change that was refused. */
export function Select<const T>({ label, value, options, disabled, onChange }: SelectProps<T>): JSX.Element {
  const place = options.findIndex(([each]) => each === value);
  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const [chosen] = options[currentTarget.selectedIndex];
    currentTarget.selectedIndex = place;
    onChange(chosen);
  }
  return (
    <select aria-label={label} value={place} disabled={disabled} onChange={choose}>
      {options.map(([, text], at) => (
        <option key={at} value={at}>
          {text}
        </option>
      ))}
    </select>
  );
}
