// Finds a table's headings by their words, and never by their position.
import type { Cell } from '../../sheets/cells.js';
import { DATE, SITE_ID, SITE_NAME } from './labels.js';
import { approachIn, isCrossing, movementNamed, opposite, turnAndClass, wordsOf } from './words.js';
import type { Direction, NamedApproach, NamedMovement } from './words.js';

type Rows = readonly (readonly Cell[])[];

const ROLES = {
  id: SITE_ID,
  name: SITE_NAME,
  date: DATE,
  end: /^((time|interval|period|bin) ?)?(end|ending|to)( ?time)?$/,
  start:
    /^((time|interval|period|bin|hour|15 min(ute)?) ?)?(start|starting|begin|begins|beginning|from|time|interval|period|bin|hour)( ?(time|at|of day))?$|^(date ?time|time ?stamp)( bin)?$/,
  minutes: /^(minutes|duration|(interval|bin) (length|minutes))( min(utes)?)?$/,
  direction: /^(direction( of travel)?|dir|bound|travel direction|approach direction)$/,
  leg: /^(leg|approach|entry( ?(leg|direction))?|entrance|from leg|arm)$/,
  exit: /^(exit( ?(leg|direction))?|to leg)$/,
  turn: /^(turn|movement|mvmt|turning movement|maneuver)( ?(type|name))?$/,
  class: /^((vehicle|veh) ?)?(class|classification|type)$|^mode$/,
  lane: /^lane( (no|number|id))?$/,
  count: /^(count|counts|volume|vol|vehicles|qty)$/,
};

export type Role = keyof typeof ROLES;

export interface MovementColumn extends Omit<NamedMovement, 'direction'> {
  index: number;
  /** Absent where each row names its approach. */
  direction?: Direction;
}

export interface Header {
  roles: Partial<Record<Role, number>>;
  /** None in a long table, which has a row for each movement. */
  movements: MovementColumn[];
  /** Of each approach, where the sheet names them. */
  streets: Map<Direction, string>;
  /** Groups of turns that belong to no approach, such as `Unassigned`. */
  strays: { name: string; indexes: number[] }[];
  /** Columns of people on foot and bicycles. */
  crossings: number[];
  /** A point of the compass alone was taken for the leg. */
  hasBareLegs: boolean;
  width: number;
}

/** The rows above the turns that may belong to the headings: the street, the leg and the direction. */
const MOST_ROWS_ABOVE = 3;

function rolesIn(rows: readonly string[][], before = Infinity): Header['roles'] {
  const roles: Header['roles'] = {};
  for (const row of rows) {
    row.slice(0, before).forEach((words, index) => {
      const plain = words.replace(/ (hh ?mm|local)$/, '');
      const role = (Object.keys(ROLES) as Role[]).find((each) => ROLES[each].test(plain));
      if (role && !Object.values(roles).includes(index)) roles[role] ??= index;
    });
  }
  return roles;
}

/** For each column of turns, the column of the title over it. */
function titlesOver(titles: readonly string[], words: readonly string[], turns: readonly number[]): number[] {
  const named = titles.flatMap((title, index) => (approachIn(title) ? [index] : []));
  let [run, seen] = [0, new Set<string>()];
  const runs = turns.map((index) => {
    if (seen.has(words[index])) [run, seen] = [run + 1, new Set()];
    seen.add(words[index]);
    return run;
  });
  // A title in the middle of its columns is not over the first of them. A turn that comes again then starts the next.
  if (named[0] > turns[0] && named.length === run + 1) return runs.map((each) => named[each]);
  return turns.map((index) => titles.findLastIndex((title, at) => at <= index && title !== ''));
}

/** Turns under a row of approaches, each of which is carried rightwards. */
function groupedColumns(header: Header, words: string[], above: Rows): void {
  const turns = words.flatMap((each, index) => (turnAndClass(each) ? [index] : []));
  // A site's name, such as `Main St & I-75 NB`, is no approach.
  const isOfSite = (row: string[]): boolean =>
    SITE_NAME.test(row.find(Boolean) ?? '') && row.filter(Boolean).length === 2;
  const titleRows = above.map((row) => row.map(wordsOf)).map((row) => (isOfSite(row) ? [] : row));
  const approachesOf = (row: string[]): NamedApproach[] =>
    row.slice(turns[0]).flatMap((each) => approachIn(each) ?? []);
  // A street may have a direction in its name, so the row with the most that are nothing else is the one.
  const worth = titleRows.map((row) =>
    approachesOf(row).reduce((total, { rest, isBare }) => total + (isBare ? 1 : rest === '' ? 3 : 2), 0),
  );
  const best = Math.max(0, ...worth);
  if (best === 0) return;
  const titles = titleRows[worth.indexOf(best)];
  const isTravel = /^(direction|dir)\b/.test(titles.slice(0, turns[0]).find(Boolean) ?? '');
  titlesOver(titles, words, turns).forEach((column, at) => {
    const index = turns[at];
    const approach = approachIn(titles[column] ?? '');
    if (!approach) {
      const name = String(above[worth.indexOf(best)][column] ?? '');
      if (header.strays.at(-1)?.name !== name) header.strays.push({ name, indexes: [] });
      header.strays.at(-1)?.indexes.push(index);
      return;
    }
    const isLeg = approach.isBare === true && !isTravel;
    const direction = isLeg ? opposite(approach.direction) : approach.direction;
    header.hasBareLegs ||= isLeg;
    header.movements.push({ index, direction, ...turnAndClass(words[index])! });
    const others = titleRows
      .filter((row) => row !== titles && row.filter(Boolean).length > 1)
      .map((row) => row[column]);
    const street = [approach.rest, others.find((each) => each && approachIn(each)?.rest !== '')].find(Boolean);
    if (street) header.streets.set(direction, street);
  });
}

/** The headings that end on row `at`, if any do. */
export function headerAt(rows: Rows, at: number): Header | undefined {
  const row = rows[at];
  if (row.filter((cell) => typeof cell === 'string' && /^\W?\p{L}/u.test(cell)).length < 2) return undefined;
  if (row.some((cell) => /^\d+$/.test(String(cell)))) return undefined;
  const words = row.map(wordsOf);
  const header: Header = {
    roles: rolesIn([words]),
    movements: words.flatMap((each, index) => {
      const movement = movementNamed(each);
      return movement ? [{ index, ...movement }] : [];
    }),
    streets: new Map(),
    strays: [],
    crossings: words.flatMap((each, index) => (isCrossing(each) && !movementNamed(each) ? [index] : [])),
    hasBareLegs: false,
    width: row.findLastIndex((cell) => cell !== '') + 1,
  };
  const { roles } = header;
  const hasApproach = (roles.direction ?? roles.leg) !== undefined;
  const hasTime = (roles.start ?? roles.end ?? roles.date) !== undefined;
  if (header.movements.length >= 2) return header;
  header.movements = [];
  if (hasTime && roles.count !== undefined && (roles.turn !== undefined || (hasApproach && roles.exit !== undefined)))
    return header;

  const turns = words.flatMap((each, index) => {
    const turn = turnAndClass(each);
    return turn ? [{ index, ...turn }] : [];
  });
  if (turns.length < 2) return undefined;
  if (hasTime && hasApproach && new Set(turns.map(({ index }) => words[index])).size === turns.length)
    return { ...header, movements: turns };
  const above = rows
    .slice(Math.max(0, at - 2 * MOST_ROWS_ABOVE), at)
    .filter((each) => each.some((cell) => cell !== ''))
    .slice(-MOST_ROWS_ABOVE)
    .reverse();
  groupedColumns(header, words, above);
  const { start, end, date, id, name } = rolesIn([words, above[0]?.map(wordsOf) ?? []], turns[0].index);
  return header.movements.length > 0 ? { ...header, roles: { start, end, date, id, name } } : undefined;
}

/** How many columns the fullest headings among these rows name. */
export function headingsIn(rows: Rows): number {
  return rows.reduce((most: number, _, at) => {
    const header = headerAt(rows, at);
    return Math.max(most, header ? header.movements.length + Object.keys(header.roles).length : 0);
  }, 0);
}
