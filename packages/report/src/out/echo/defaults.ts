import type { Printer } from '../../text/printer.js';
import { printSettings, words, type Setting } from '../../text/table.js';

/** Whether plain data are equal, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => isSame(value, b[key as keyof object]))
  );
}

function changes(name: string, value: unknown, usual: unknown): Setting[] {
  if (isSame(value, usual)) return [];
  if (typeof value !== 'object' || value === null) return [[name, String(value)]];
  if (Array.isArray(value) && typeof value[0] === 'number') return [[name, value]];
  return Object.entries(value).flatMap(([key, part]) => {
    const label = Array.isArray(value) ? String(Number(key) + 1) : words(key);
    return changes(`${name} ${label}`.trim(), part, (usual as Record<string, unknown> | undefined)?.[key]);
  });
}

/** Lists the calibration values that the input has changed, under their names in the scenario. */
export function printChanges(out: Printer, title: string, values: object, usual: object): void {
  printSettings(out, title, changes('', values, usual));
}
