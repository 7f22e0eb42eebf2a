// The choices that outlast the page.
import type { Signal } from '@preact/signals';

/** Gives a signal the value that it was last changed to in this browser. One that refuses storage forgets it. */
export function remembered<Value extends string>(name: string, choice: Signal<Value>, all: Value[]): Signal<Value> {
  const key = `corsim-${name}-1`;
  const attempt = (use: () => void): void => {
    try {
      use();
    } catch {
      // The choice then lasts as long as the page.
    }
  };
  attempt(() => (choice.value = all.find((each) => each === localStorage.getItem(key)) ?? choice.value));
  let last = choice.value;
  choice.subscribe((value) => value !== last && attempt(() => localStorage.setItem(key, (last = value))));
  return choice;
}
