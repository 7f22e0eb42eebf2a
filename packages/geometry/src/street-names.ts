// What a reader calls a street and its directions.

export type Bound = 'EB' | 'NB' | 'WB' | 'SB';

/** Of travel by so much to the east and to the north. */
export const boundOf = (dx: number, dy: number): Bound =>
  Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 'EB' : 'WB') : dy > 0 ? 'NB' : 'SB';

/** What a street's name says, such as `Main St EB` or `Northbound ramp`. */
export function namedBound(name = ''): Bound | undefined {
  const [, short, word] = /\b(?:([NSEW]B)|(north|south|east|west)bound)\b/i.exec(name) ?? [];
  return (short?.toUpperCase() ?? (word && `${word[0].toUpperCase()}B`)) as Bound | undefined;
}

/** A link's name without its direction. */
export const streetOf = (name = ''): string =>
  name.replace(/[\s,]*\b(?:[NSEW]B|(?:north|south|east|west)bound)\b/gi, '').trim();

/** Such as `Main St & Oak Ave`, from the names of its approaches. */
export function nameFromStreets(approaches: readonly { name?: string }[]): string | undefined {
  const names = approaches.map(({ name }) => streetOf(name));
  return (
    [...new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name])).values()].join(' & ') || undefined
  );
}
