// Every layout comes down to this: by site, approach and turn, the vehicles in each quarter of an hour.
import type { SourcePlace } from '../account.js';
import type { CountedTurn, Direction } from './read/words.js';

export const QUARTER_MINUTES = 15;
export const DAY_QUARTERS = 96;

/** Counts that have no date are put on this day. */
export const NO_DATE = 0;

export interface Volume {
  vehicles: number;
  /** Trucks and buses among them. Absent if the count has no classes. */
  heavy?: number;
}

export interface CountedMovement {
  direction: Direction;
  turn: CountedTurn;
  /** By quarter of an hour, from the start of day 0. One that is absent was not counted, which is not the same as none. */
  quarters: Map<number, Volume>;
}

export interface Site {
  /** For messages. */
  label: string;
  id?: string;
  name?: string;
  /** The names of its sheet and its file, by which a mapping file may know it too. */
  aliases: string[];
  place: SourcePlace;
  streets: Map<Direction, string>;
  movements: CountedMovement[];
  /** The vehicles in each quarter of an hour in which anything was counted. */
  totals: Map<number, number>;
  /** Its longest interval. */
  minutes: number;
}

export const dayOfQuarter = (quarter: number): number => Math.floor(quarter / DAY_QUARTERS);

/** In order. */
export const daysOf = ({ totals }: Site): number[] =>
  [...new Set([...totals.keys()].map(dayOfQuarter))].sort((a, b) => a - b);

/** `12,345`. */
export const figure = (value: number): string => Math.round(value).toLocaleString('en-US');
