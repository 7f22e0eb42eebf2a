const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function fresh(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fresh);
  return isRecord(value) ? fill({}, value) : value;
}

/**
 * Gives `target` a copy of each default that it lacks, at every depth short of a list. It works in place, because
 * messages find an item's source by the item's identity.
 */
export function fill<T extends object, D extends object>(target: T, defaults: D): T & D {
  const members = target as Record<string, unknown>;
  for (const key in defaults) {
    const fallback: unknown = defaults[key];
    const value = members[key];
    if (value === undefined) members[key] = fresh(fallback);
    else if (isRecord(value) && isRecord(fallback)) fill(value, fallback);
  }
  return target as T & D;
}

export function fillEach(targets: readonly object[] | undefined, defaults: object): void {
  for (const target of targets ?? []) fill(target, defaults);
}
