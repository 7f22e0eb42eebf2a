import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import './fields.css';

export interface TextInputProps {
  /** For screen readers. A visible label is the caller's, and may point at `id`. */
  label: string;
  id?: string;
  describedBy?: string;
  value: string;
  placeholder?: string;
  /** Shown at the box's right. */
  suffix?: string;
  class?: string;
  disabled?: boolean;
  inputMode?: 'decimal' | 'numeric';
  /** The id of a `datalist` of suggestions. */
  list?: string;
  /** Only for text that was changed. It gives the reason if it refuses the text. */
  onCommit(text: string): string | void;
  /** For the up and down arrows: the text that is one step on from this. */
  stepped?(text: string, step: number): string | undefined;
}

/** Text that is committed by Enter or by leaving it. Esc restores it, and refused text stays until it is mended. */
export function TextInput(props: TextInputProps): JSX.Element {
  const { label, describedBy, value, suffix, class: extra = '', onCommit, stepped, ...rest } = props;
  const [, redraw] = useState({});
  // Not state, since a commit may take the input away, and the blur that follows must not commit again.
  const typed = useRef<{ text: string; over: string; refusal?: string } | undefined>(undefined);
  const refusalId = useId();
  if (typed.current?.over !== value) typed.current = undefined;
  const refusal = typed.current?.refusal;

  function hold(text?: string, why?: string): void {
    typed.current = text === undefined ? undefined : { text, over: value, refusal: why };
    redraw({});
  }
  function commit(): void {
    const text = typed.current?.text;
    if (text === undefined) return;
    hold();
    const why = text === value ? undefined : onCommit(text);
    if (why) hold(text, why);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const next = step && stepped?.(typed.current?.text ?? value, event.shiftKey ? 10 * step : step);
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && typed.current) {
      event.stopPropagation();
      hold();
    } else if (next) {
      event.preventDefault();
      hold(next);
      commit();
    }
  }
  return (
    <span class={`input ${extra}`}>
      <span class="input-box">
        <input
          type="text"
          autocomplete="off"
          spellcheck={false}
          aria-label={label}
          aria-invalid={Boolean(refusal)}
          aria-describedby={refusal ? refusalId : describedBy}
          value={typed.current?.text ?? value}
          onInput={({ currentTarget }) => hold(currentTarget.value)}
          onFocus={({ currentTarget }) => rest.inputMode && currentTarget.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
          {...rest}
        />
        {suffix && <span class="input-unit">{suffix}</span>}
      </span>
      {refusal && (
        <span id={refusalId} role="alert" class="input-refusal">
          {refusal}
        </span>
      )}
    </span>
  );
}
