// The words by which a sheet names an approach, a turn and a class of vehicle.
import type { TurnName } from '@corsim/scenario';
import type { Cell } from '../../sheets/cells.js';

/** Directions of travel, clockwise from north, as Synchro names them. */
export const DIRECTIONS = ['NB', 'NE', 'EB', 'SE', 'SB', 'SW', 'WB', 'NW'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type CountedTurn = Exclude<TurnName, 'diagonal'>;

/** `all` is every motor vehicle. The model has no place for `other`: people on foot and bicycles. */
export interface VehicleClass {
  kind: 'all' | 'light' | 'heavy' | 'other';
  /** Classes with different names are added up. */
  name: string;
}

export const ALL_VEHICLES: VehicleClass = { kind: 'all', name: 'all' };

/** In lower case, with one blank between words. */
export const wordsOf = (cell: Cell = ''): string =>
  String(cell)
    .slice(0, 300)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const POINT = '((?:north|south) ?(?:east|west)|north|south|east|west|[ns][ew]|[nsew])';
const BOUND = new RegExp(`\\b${POINT} ?(?:bound|bnd)\\b`, 'g');
const SHORT_BOUND = /\b([ns][ew]|[nsew]) ?b\b/g;
const FROM = new RegExp(`\\bfrom (?:the )?${POINT}(?: side)?\\b|\\b${POINT} (?:leg|approach|appr|arm|side)\\b`, 'g');
const BARE = new RegExp(`^${POINT}$`);

function towards(point: string): Direction {
  const letters = point.replace(/orth|outh|ast|est| /g, '').toUpperCase();
  return letters.padEnd(2, 'B') as Direction;
}

export const opposite = (direction: Direction): Direction => DIRECTIONS[(DIRECTIONS.indexOf(direction) + 4) % 8];

/** An approach, and the words that stood beside it. */
export interface NamedApproach {
  direction: Direction;
  rest: string;
  /** It was only a point of the compass, which may be a leg or a direction of travel. It is given as the latter. */
  isBare?: boolean;
}

/** The last that is named, since a street such as `I-75 NB Ramp` comes before its approach. */
export function approachIn(words: string): NamedApproach | undefined {
  for (const pattern of [FROM, BOUND, SHORT_BOUND]) {
    const match = [...words.matchAll(pattern)].at(-1);
    if (!match) continue;
    const direction = towards(match[1] ?? match[2]);
    const rest = wordsOf(`${words.slice(0, match.index)} ${words.slice(match.index + match[0].length)}`);
    return { direction: pattern === FROM ? opposite(direction) : direction, rest };
  }
  // Two letters alone are Synchro's diagonals, and so are directions of travel.
  return BARE.test(words) ? { direction: towards(words), rest: '', isBare: words.length !== 2 } : undefined;
}

const TURNS = new Map<string, CountedTurn>(
  Object.entries({
    uTurn: 'u ut uturn',
    hardLeft: 'l2 hl hardleft sharpleft',
    left: 'l lt left',
    leftDiagonal: 'bl bearleft slightleft softleft leftdiagonal',
    through: 't th thr thru through straight ahead straightthrough',
    rightDiagonal: 'br bearright slightright softright rightdiagonal',
    right: 'r rt right',
    hardRight: 'r2 hr hardright sharpright',
  }).flatMap(([turn, names]) => names.split(' ').map((name) => [name, turn as CountedTurn] as const)),
);

/** Right turns on red are often counted apart from the others. */
const ON_RED = /^(rtor|ror|(r|rt|right)(turns?)?onred)$/;

export interface NamedTurn {
  turn: CountedTurn;
  isOnRed?: boolean;
}

/** Under its approach, a turn may repeat that approach's first letter, as in `NL`. */
export function turnNamed(words: string): NamedTurn | undefined {
  const letters = words.replaceAll(' ', '');
  if (ON_RED.test(letters)) return { turn: 'right', isOnRed: true };
  const turn = TURNS.get(letters) ?? TURNS.get(letters.replace(/(turns?|s)$|^[nsew](?=[ultr]$)/, ''));
  return turn && { turn };
}

/** Crosswalk headings are often misspelt, so their first letters are enough. */
export const isCrossing = (words: string): boolean => /\b(ped|bike|bic|cycl|cross|x ?walk|c?cw\b)/.test(words);

const LIGHT = /\b(cars?|lights?|autos?|passenger|pcs?|motor ?(cycle|bike)s?|vans?|lgv|taxis?|unshifted|pickups?)\b/;
const HEAVY =
  /\b(heav(y|ies)|trucks?|bus(s?es)?|hvs?|hgvs?|ogv ?\d?|articulated|mediums?|single unit|semis?|duals?|ttst)\b/;
const EVERY = /^((grand )?totals?|all|combined|motor|vehicles?|veh)( (motor )?(vehicles?|classes|traffic|volumes?))?$/;

export function classNamed(words: string): VehicleClass | undefined {
  const [isLight, isHeavy] = [LIGHT.test(words), HEAVY.test(words.replace(/\b(light|pickup) trucks?/, ''))];
  if (EVERY.test(words) || (isLight && isHeavy)) return ALL_VEHICLES;
  if (isLight || isHeavy) return { kind: isLight ? 'light' : 'heavy', name: words };
  return /\b(peds?|pedestrians?|bikes?|bicycles?|cyclists?|crosswalks?|(e )?scooters?)\b/.test(words)
    ? { kind: 'other', name: words }
    : undefined;
}

export interface NamedMovement extends NamedTurn {
  direction: Direction;
  class?: VehicleClass;
}

/** A turn, with a class before or after it, as in `cars l` or `Left Trucks`. */
export function turnAndClass(words: string): (NamedTurn & { class?: VehicleClass }) | undefined {
  const whole = turnNamed(words.replace(/ (vol|volume|count)$/, ''));
  if (whole) return whole;
  const parts = words.split(' ');
  for (let cut = 1; cut < parts.length && parts.length <= 4; cut++) {
    const [first, second] = [parts.slice(0, cut).join(' '), parts.slice(cut).join(' ')];
    const [turn, other] = turnNamed(second) ? [turnNamed(second), first] : [turnNamed(first), second];
    const named = turn && classNamed(other);
    if (turn && named) return { ...turn, class: named };
  }
  return undefined;
}

/** One heading that has it all: `NBL`, `NEL2`, `Southbound Right` or `n_appr_cars_l`. */
export function movementNamed(words: string): NamedMovement | undefined {
  const [, point, letters] = /^([ns][ew](?=b? ?[ultr])|[nsew](?=b))b? ?(.+)$/.exec(words) ?? [];
  const short = point === undefined ? undefined : turnAndClass(letters);
  if (short) return { direction: towards(point), ...short };
  const approach = approachIn(words);
  const turn = approach && turnAndClass(approach.rest);
  return turn && { direction: approach.direction, ...turn };
}
