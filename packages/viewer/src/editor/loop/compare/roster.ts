// The cases that can be compared: which there are, which are ticked, and in what order.
import type { ScenarioInput } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import type { StudiedCase } from '../../../study/tasks/page-source.js';

export interface Entry {
  /** No two have the same. */
  name: string;
  kind: 'base' | 'opened' | 'saved' | 'kept' | 'file' | 'current';
  /** Of a version from the editor. */
  input?: ScenarioInput;
  /** Of a file, or of a version that was kept outside the editor. */
  studied?: StudiedCase;
}

export interface Roster {
  /** Those that the user has kept or added. */
  added: Entry[];
  /** By name, where the user has said. */
  ticks: Record<string, boolean>;
  /** Names. Any others follow. */
  order: string[];
}

export interface Versions {
  name: string;
  current?: ScenarioInput;
  /** Absent for a new case. */
  opened?: ScenarioInput;
  /** Absent until it is first saved. */
  saved?: ScenarioInput;
  /** The file that it was saved as an alternative to. */
  base?: { name: string; input: ScenarioInput };
}

export type Row = Entry & { isTicked: boolean };

export const EMPTY_ROSTER: Roster = { added: [], ticks: {}, order: [] };

export const VERSION_NAMES = { opened: 'Original', saved: 'Last saved', current: 'Edited' };

/** From the earliest to the latest, unless they have been moved. A version that was also kept by name is not ticked. */
export function rowsOf({ name, current, opened, saved, base }: Versions, { added, ticks, order }: Roster): Row[] {
  const isUnedited = current === undefined || isEqual(current, opened);
  const earlier = (kind: 'opened' | 'saved', input?: ScenarioInput): Entry[] =>
    input && !isEqual(input, current) && !isEqual(input, base?.input)
      ? [{ name: VERSION_NAMES[kind], kind, input }]
      : [];
  const own: Entry = {
    name: isUnedited || isEqual(current, saved) ? name : VERSION_NAMES.current,
    kind: 'current',
    input: current,
  };
  const lastSaved = isEqual(saved, opened) ? [] : earlier('saved', saved);
  const bases: Entry[] = base ? [{ name: base.name, kind: 'base', input: base.input }] : [];
  const entries = isUnedited
    ? [...bases, own, ...lastSaved, ...added]
    : [...bases, ...earlier('opened', opened), ...lastSaved, ...added, own];

  const kept = added.filter(({ kind }) => kind === 'kept');
  const isUsual = ({ kind, input }: Entry): boolean =>
    kind === 'kept' ||
    kind === 'base' ||
    (!(base && (kind === 'opened' || kind === 'saved')) &&
      !kept.some((each) => input && isEqual(each.input, input)) &&
      (kind !== 'saved' || (!opened && kept.length === 0)));
  const rank = (entry: Entry): number => (order.includes(entry.name) ? order.indexOf(entry.name) : order.length);
  return entries
    .toSorted((a, b) => rank(a) - rank(b))
    .map((entry) => ({ ...entry, isTicked: Object.hasOwn(ticks, entry.name) ? ticks[entry.name] : isUsual(entry) }));
}

/** With a number after it, if it is taken. */
export function freeName(name: string, taken: string[]): string {
  let free = name;
  for (let count = 2; taken.includes(free); count++) free = `${name} (${count})`;
  return free;
}

export function movedUp(rows: Row[], place: number): string[] {
  return rows.map(({ name }) => name).toSpliced(place - 1, 2, rows[place].name, rows[place - 1].name);
}
