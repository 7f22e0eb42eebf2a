// Where the signals of a grid lie, and what its nodes are called.
import { range } from './network.js';

export const BLOCK = 1000;
export const LANES = 2;
export const MPH = 30;
export const TURN_PERCENT = 10;
export const AMBER = 3;
export const CYCLE = 90;

/** Signals and the ring of nodes around them must be numbered below 7000 in a .trf file. */
export const MAX_GRID_SIZE = 81;

/** Columns and rows count from 0, and the first and last of each are the ring of edge nodes. */
export type Place = readonly [column: number, row: number];

/** North, east, south and west: the next is a right turn. */
const HEADINGS: Place[] = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];
export const RIGHT = 1;
export const BACK = 2;
export const LEFT = 3;

export function ahead([column, row]: Place, heading: number): Place {
  const [east, north] = HEADINGS[heading % 4];
  return [column + east, row + north];
}

export class Grid {
  readonly signals: Place[];
  /** The edge nodes, each with the heading into the grid and the number of its entry and exit. */
  readonly gates: { place: Place; heading: number; boundary: number }[];
  /** Beyond those that CORSIM keeps for other kinds, if it needs so many. */
  private readonly firstNode: number;

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly vehiclesPerHour: number,
    readonly isActuated = false,
  ) {
    const inner = (size: number): number[] => range(size).map((index) => index + 1);
    this.firstNode = Math.max(columns, rows) > MAX_GRID_SIZE ? 10_000 : 0;
    this.signals = inner(columns).flatMap((column) => inner(rows).map((row): Place => [column, row]));
    this.gates = inner(Math.max(columns, rows))
      .flatMap((at): Place[] => [
        [at, 0],
        [0, at],
        [at, rows + 1],
        [columns + 1, at],
      ])
      .map((place, index) => ({ place, heading: index % 4 }))
      .filter(({ place, heading }) => this.isSignal(ahead(place, heading)))
      .map((gate, index) => ({ ...gate, boundary: 8001 + index }));
  }

  node([column, row]: Place): number {
    return this.firstNode + column * (this.rows + 2) + row;
  }

  isSignal([column, row]: Place): boolean {
    return column >= 1 && column <= this.columns && row >= 1 && row <= this.rows;
  }
}
