// Invented Synchro models, as the text that Synchro writes.
import type { SourceFile } from '../../account.js';

export type Cells = Record<string, string | number>;

export interface Model {
  network?: Cells;
  /** `TYPE`, `X`, `Y`, and then any further columns. */
  nodes: Record<number, [type: number, x: number, y: number, more?: Cells]>;
  /** Each is a street with a link each way. Its cells are those of both, and then those of the link back. */
  streets: [from: number, to: number, cells?: Cells, back?: Cells][];
  /** By `INTID` and column. `Up Node` follows from the column's direction. */
  lanes: Record<number, Record<string, Cells>>;
}

const DIRECTIONS = ['EB', 'NE', 'NB', 'NW', 'WB', 'SW', 'SB', 'SE'];
const NODE_COLUMNS = ['DESCRIPTION', 'Inside Radius', 'Outside Radius', 'Roundabout Lanes', 'Circle Speed'];

function table(byNode: Record<number, Record<string, Cells>>): string[] {
  const columns = [...new Set(Object.values(byNode).flatMap((cells) => Object.keys(cells)))];
  const rows = Object.entries(byNode).flatMap(([node, cells]) =>
    [...new Set(Object.values(cells).flatMap((each) => Object.keys(each)))].map((row) =>
      [row, node, ...columns.map((column) => cells[column]?.[row] ?? '')].join(),
    ),
  );
  return [['RECORDNAME', 'INTID', ...columns].join(), ...rows, ''];
}

export function utdfText({ network, nodes, streets, lanes }: Model): string {
  const links: Record<number, Record<string, Cells>> = {};
  const add = (up: number, down: number, cells?: Cells): void => {
    const [east, north] = [nodes[down][1] - nodes[up][1], nodes[down][2] - nodes[up][2]];
    const direction = DIRECTIONS.at(Math.round((4 * Math.atan2(north, east)) / Math.PI))!;
    const usual = { 'Up ID': up, Lanes: 1, Distance: Math.round(Math.hypot(east, north)), Speed: 30 };
    (links[down] ??= {})[direction] = { ...usual, ...cells };
  };
  for (const [from, to, cells, back] of streets) {
    add(from, to, cells);
    add(to, from, { ...cells, ...back });
  }
  const groups = Object.entries(lanes).map(([node, columns]) => {
    const withEnds = Object.entries(columns).map(([column, cells]) => [
      column,
      { 'Up Node': links[Number(node)][column.slice(0, 2)]['Up ID'], ...cells },
    ]);
    return [node, Object.fromEntries(withEnds) as Record<string, Cells>];
  });
  return [
    ...['[Network]', 'Network Settings', 'RECORDNAME,DATA'],
    ...Object.entries({ UTDFVERSION: 8, Metric: 0, ...network }).map((row) => row.join()),
    ...['', '[Nodes]', 'Node Data', `INTID,TYPE,X,Y,${NODE_COLUMNS}`],
    ...Object.entries(nodes).map(([id, [type, x, y, more]]) =>
      [id, type, x, y, ...NODE_COLUMNS.map((column) => more?.[column] ?? '')].join(),
    ),
    ...['', '[Links]', 'Link Data', ...table(links)],
    ...['[Lanes]', 'Lane Group Data', ...table(Object.fromEntries(groups) as Model['lanes'])],
  ].join('\n');
}

export const fileOf = (model: Model, name = 'model.csv'): SourceFile => ({ name, content: utdfText(model) });

/** The columns of a junction of four legs, each with one lane for all, and with `changes` on top. */
function columnsAround([west, south, east, north]: number[], changes: Record<string, Cells>): Record<string, Cells> {
  const columns: Record<string, Cells> = {};
  const ways = { NB: [west, north, east], SB: [east, south, west], EB: [north, east, south], WB: [south, west, north] };
  for (const [direction, [left, through, right]] of Object.entries(ways)) {
    const SignControl = direction === 'NB' || direction === 'SB' ? 1 : 0;
    columns[`${direction}L`] = { 'Dest Node': left, Lanes: 0, Volume: 20 };
    columns[`${direction}T`] = {
      'Dest Node': through,
      Lanes: 1,
      Shared: 3,
      Volume: SignControl ? 40 : 300,
      SignControl,
    };
    columns[`${direction}R`] = { 'Dest Node': right, Lanes: 0, Volume: 30 };
  }
  for (const [column, cells] of Object.entries(changes)) columns[column] = { ...columns[column], ...cells };
  return columns;
}

/** Node 1, with ends 2, 3, 4 and 5 to its west, south, east and north. The side street stops. */
export function crossing(changes: Record<string, Cells> = {}, type = 3): Model {
  const [main, side] = [{ Name: 'Main St', Lanes: 2 }, { Name: 'Elm St' }];
  return {
    nodes: { 1: [type, 0, 0], 2: [1, -800, 0], 3: [1, 0, -600], 4: [1, 800, 0], 5: [1, 0, 600] },
    streets: [
      [2, 1, main],
      [3, 1, side],
      [4, 1, main],
      [5, 1, side],
    ],
    lanes: { 1: columnsAround([2, 3, 4, 5], changes) },
  };
}

/** The same, and then a bend, node 4, and a second junction, node 6, with ends 7, 8 and 9 to its south, east and north. */
export function corridor(first: Record<string, Cells> = {}, second: Record<string, Cells> = {}): Model {
  const { nodes, streets, lanes } = crossing(first);
  return {
    nodes: { ...nodes, 4: [2, 800, 0], 6: [3, 1200, 0], 7: [1, 1200, -600], 8: [1, 2000, 0], 9: [1, 1200, 600] },
    streets: [...streets, [4, 6], [7, 6], [8, 6], [9, 6]],
    lanes: { ...lanes, 6: columnsAround([4, 7, 8, 9], second) },
  };
}
