// An invented street, which runs east through one signal or two, as a UTDF file.
import type { SourceFile } from '../../../account.js';

/** By row and then by column. A blank string blanks a cell, and `null` removes a row. */
export type Rows = Record<string, Record<string, string | number> | null>;

export interface Junction {
  lanes?: Rows;
  /** With `null`, the junction has no rows in that section. */
  plan?: Record<string, string | number> | null;
  phases?: Rows | null;
}

const COLUMNS = ['NB', 'SB', 'EB', 'WB'].flatMap((approach) => ['L', 'T', 'R'].map((turn) => approach + turn));
const PHASES = Array.from({ length: 10 }, (_, index) => `D${index + 1}`);

const across = (columns: readonly string[], cells: (string | number)[]): Record<string, string | number> =>
  Object.fromEntries(cells.map((cell, index) => [columns[index], cell]));
const byColumn = (...cells: (string | number)[]): Rows[string] => across(COLUMNS, cells);
/** For phases 1, 2, 4, 5, 6 and 8. */
export const byPhase = (...cells: (string | number)[]): Rows[string] =>
  across(['D1', 'D2', 'D4', 'D5', 'D6', 'D8'], cells);

/** Northbound has one lane. The eastbound left is protected and permitted, and the westbound left only protected. */
const LANES: Rows = {
  Lanes: byColumn(0, 1, 0, 1, 1, 0, 1, 2, 0, 1, 2, 1),
  Shared: { NBT: 3, SBT: 2, EBT: 2 },
  Storage: { SBL: 150, EBL: 200, WBL: 200, WBR: 200 },
  StLanes: { SBL: 1, EBL: 1, WBL: 1, WBR: 1 },
  Phase1: { NBT: 8, SBT: 4, EBL: 5, EBT: 2, WBL: 1, WBT: 6 },
  PermPhase1: { NBL: 8, SBL: 4, EBL: 2, WBR: 6 },
  Volume: byColumn(30, 120, 30, 60, 120, 30, 90, 500, 60, 90, 500, 60),
  DetectPhase1: { NBL: 8, NBT: 8, SBL: 4, SBT: 4, EBL: 5, EBT: 2, WBL: 1, WBT: 6, WBR: 6 },
  numDetects: byColumn(1, 1, '', 1, 1, '', 1, 1, '', 1, 1, 1),
  DetectPos1: byColumn(0, 0, '', 0, 0, '', 0, 0, '', 0, 0, 0),
  DetectSize1: byColumn(40, 40, '', 40, 40, '', 40, 40, '', 40, 40, 40),
};

const PLAN = { 'Control Type': 3, 'Cycle Length': 90, 'Referenced To': 0, 'Reference Phase': 206, Offset: 20 };

/** Phase 5 leads and phase 1 lags. */
const TIMING: Rows = {
  BRP: byPhase(112, 111, 212, 121, 122, 222),
  MinGreen: byPhase(5, 10, 7, 5, 10, 7),
  MaxGreen: byPhase(15, 35, 25, 10, 40, 25),
  VehExt: byPhase(2, 3, 2.5, 2, 3, 2.5),
  Yellow: byPhase(3.5, 4, 4, 3.5, 4, 4),
  AllRed: byPhase(1.5, 1, 1, 1.5, 1, 1),
  Recall: byPhase(0, 3, 0, 0, 3, 0),
  DualEntry: byPhase(0, 1, 1, 0, 1, 1),
  InhibitMax: byPhase(1, 1, 1, 1, 1, 1),
  Start: byPhase(45, 5, 65, 5, 20, 65),
  End: byPhase(65, 45, 5, 20, 65, 5),
};

function lines(node: number, columns: readonly string[], usual: Rows, changes: Rows = {}): string[] {
  return Object.keys({ ...usual, ...changes })
    .filter((row) => changes[row] !== null)
    .map((row) => [row, node, ...columns.map((column) => changes[row]?.[column] ?? usual[row]?.[column] ?? '')].join());
}

/** The signals are nodes 10 and 20, each with the next two numbers to its south and north. The street's ends are 1 and 2. */
export function street(junctions: readonly Junction[] = [{}], metric = 0): SourceFile {
  const places = new Map<number, [x: number, y: number]>([[1, [0, 0]]]);
  const signals = junctions.map((junction, index) => {
    const [node, x] = [10 * (index + 1), 800 * (index + 1)];
    places
      .set(node, [x, 0])
      .set(node + 1, [x, -800])
      .set(node + 2, [x, 800]);
    const [west, east] = [index > 0 ? node - 10 : 1, index < junctions.length - 1 ? node + 10 : 2];
    return { ...junction, node, south: node + 1, north: node + 2, west, east };
  });
  places.set(2, [800 * (junctions.length + 1), 0]);

  const directions = ['NB', 'SB', 'EB', 'WB'];
  const links = (node: number, upNodes: Record<string, number>, lanes: Record<string, number>): string[] => {
    const all = (value: number): Rows[string] => Object.fromEntries(Object.keys(upNodes).map((key) => [key, value]));
    return lines(node, directions, { 'Up ID': upNodes, Lanes: lanes, Distance: all(800), Speed: all(35) });
  };
  const text = [
    ...['[Network]', 'Network Settings', 'RECORDNAME,DATA', 'UTDFVERSION,8', `Metric,${metric}`],
    ...['[Nodes]', 'Node Data', 'INTID,TYPE,X,Y,Z'],
    ...[...places].map(([node, [x, y]]) => [node, node % 10 === 0 ? 0 : 1, x, y, 0].join()),
    ...['[Links]', 'Link Data', `RECORDNAME,INTID,${directions}`],
    ...links(1, { WB: 10 }, { WB: 2 }),
    ...links(2, { EB: 10 * junctions.length }, { EB: 2 }),
    ...signals.flatMap(({ node, south, north, west, east }) => [
      ...links(node, { NB: south, SB: north, EB: west, WB: east }, { NB: 1, SB: 2, EB: 3, WB: 4 }),
      ...links(south, { SB: node }, { SB: 1 }),
      ...links(north, { NB: node }, { NB: 1 }),
    ]),
    ...['[Lanes]', 'Lane Group Data', `RECORDNAME,INTID,${COLUMNS},PED,HOLD`],
    ...signals.flatMap(({ node, south, north, west, east, lanes }) => {
      const ends = {
        'Up Node': byColumn(...[south, north, west, east].flatMap((from) => [from, from, from])),
        'Dest Node': byColumn(west, north, east, east, south, west, north, east, south, south, west, north),
      };
      return lines(node, [...COLUMNS, 'PED', 'HOLD'], { ...ends, ...LANES }, lanes);
    }),
    ...['[Timeplans]', 'Timing Plan Settings', 'RECORDNAME,INTID,DATA'],
    ...signals.flatMap(({ node, plan }) =>
      plan === null ? [] : Object.entries({ ...PLAN, ...plan }).map(([row, value]) => `${row},${node},${value}`),
    ),
    ...['[Phases]', 'Phasing Data', `RECORDNAME,INTID,${PHASES}`],
    ...signals.flatMap(({ node, phases }) => (phases === null ? [] : lines(node, PHASES, TIMING, phases))),
  ];
  return { name: 'street.csv', content: text.join('\n') };
}
