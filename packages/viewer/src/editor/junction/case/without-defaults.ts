import { isEqual } from '@corsim/scenario/internal/formats';

/** An item that was worked out from a completed case, as it is to be written into the input. */
export function withoutDefaults<T extends object>(item: T, defaults: object): T {
  const isDefault = ([name, value]: [string, unknown]): boolean =>
    isEqual(value, (defaults as Record<string, unknown>)[name]);
  return Object.fromEntries(Object.entries(item).filter((entry) => !isDefault(entry))) as T;
}
