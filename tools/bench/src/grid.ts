import { element, metres, metresPerSecond, range, RUN_CONTROL, sumoVehicles } from './network.js';
import type { Network, SumoEntry } from './network.js';

const BLOCK = 1000;
const LANES = 2;
const MPH = 30;
const ENTRY_VEHICLES_PER_HOUR = 600;
const TURN_PERCENT = 10;
const GREEN = 42;
const AMBER = 3;

/** Signals and the ring of nodes around them must be numbered below 7000. */
export const MAX_GRID_SIZE = 81;

/** Columns and rows count from 0, and the first and last of each are the ring of edge nodes. */
type Place = readonly [column: number, row: number];

/** North, east, south and west: the next is a right turn. */
const HEADINGS: Place[] = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];
const RIGHT = 1;
const BACK = 2;
const LEFT = 3;

function ahead([column, row]: Place, heading: number): Place {
  const [east, north] = HEADINGS[heading % 4];
  return [column + east, row + north];
}

class Grid {
  readonly signals: Place[];
  /** The edge nodes, each with the heading into the grid and the number of its entry and exit. */
  readonly gates: { place: Place; heading: number; boundary: number }[];

  constructor(
    readonly size: number,
    readonly vehiclesPerHour: number,
  ) {
    const inner = range(size).map((index) => index + 1);
    this.signals = inner.flatMap((column) => inner.map((row): Place => [column, row]));
    this.gates = inner
      .flatMap((at): Place[] => [
        [at, 0],
        [0, at],
        [at, size + 1],
        [size + 1, at],
      ])
      .map((place, index) => ({ place, heading: index % 4, boundary: 8001 + index }));
  }

  node([column, row]: Place): number {
    return column * (this.size + 2) + row;
  }

  isSignal(place: Place): boolean {
    return place.every((at) => at >= 1 && at <= this.size);
  }
}

function scenario(grid: Grid, seconds: number): object {
  const links: object[] = [];
  const turns: object[] = [];
  const controls: object[] = [];
  const entries: object[] = [];
  const lanes = range(LANES).map(() => ({}));
  const road = { lanes, length: BLOCK, freeFlowMph: MPH };

  for (const place of grid.signals) {
    const node = grid.node(place);
    const neighbour = (heading: number): number => grid.node(ahead(place, heading));
    for (const heading of range(4)) {
      const link = { upNode: neighbour(heading + BACK), downNode: node };
      const through = neighbour(heading);
      const receivers = { left: neighbour(heading + LEFT), through, right: neighbour(heading + RIGHT) };
      links.push({ ...link, ...road, receivers, opposingNode: through });
      turns.push({ ...link, shares: { left: TURN_PERCENT, through: 100 - 2 * TURN_PERCENT, right: TURN_PERCENT } });
    }
    const intervals = [
      { seconds: GREEN, displays: ['green', 'red', 'green', 'red'] },
      { seconds: AMBER, displays: ['amber', 'red', 'amber', 'red'] },
      { seconds: GREEN, displays: ['red', 'green', 'red', 'green'] },
      { seconds: AMBER, displays: ['red', 'amber', 'red', 'amber'] },
    ];
    controls.push({ kind: 'pretimed', node, offset: 0, approaches: range(4).map(neighbour), intervals });
  }

  for (const { place, heading, boundary } of grid.gates) {
    const node = grid.node(place);
    const signal = grid.node(ahead(place, heading));
    const entry = { upNode: boundary, downNode: node };
    const exit = { upNode: signal, downNode: node };
    links.push({ ...entry, lanes, receivers: { through: signal } });
    links.push({ ...exit, ...road, receivers: { through: boundary } });
    turns.push(...[entry, exit].map((link) => ({ ...link, shares: { through: 100 } })));
    controls.push({ kind: 'signs', node, approaches: [boundary, signal].map((upNode) => ({ upNode, sign: 'none' })) });
    entries.push({ ...entry, vehiclesPerHour: grid.vehiclesPerHour });
  }
  return { version: 1, run: RUN_CONTROL, streets: { links }, periods: [{ seconds, entries, turns, controls }] };
}

function sumo(grid: Grid, seconds: number): ReturnType<Network['sumo']> {
  const edgeId = (from: Place, to: Place): string => `${grid.node(from)}to${grid.node(to)}`;
  const edge = (from: Place, to: Place): string =>
    element('edge', {
      id: edgeId(from, to),
      from: grid.node(from),
      to: grid.node(to),
      numLanes: LANES,
      speed: metresPerSecond(MPH),
    });
  const node = (place: Place): string =>
    element('node', {
      id: grid.node(place),
      x: metres(place[0] * BLOCK),
      y: metres(place[1] * BLOCK),
      type: grid.isSignal(place) ? 'traffic_light' : 'priority',
    });
  const entries = grid.gates.map((gate): SumoEntry => ({
    vehiclesPerHour: grid.vehiclesPerHour,
    departLane: 'best',
    route(random): string[] {
      const edges: string[] = [];
      let { place, heading } = gate;
      do {
        edges.push(edgeId(place, ahead(place, heading)));
        place = ahead(place, heading);
        const draw = 100 * random();
        if (draw < 2 * TURN_PERCENT) heading += draw < TURN_PERCENT ? LEFT : RIGHT;
      } while (grid.isSignal(place));
      return edges;
    },
  }));
  return {
    nodes: [...grid.signals, ...grid.gates.map((gate) => gate.place)].map(node),
    edges: [
      ...grid.signals.flatMap((place) => range(4).map((heading) => edge(place, ahead(place, heading)))),
      ...grid.gates.map(({ place, heading }) => edge(place, ahead(place, heading))),
    ],
    connections: [],
    options: [`--tls.cycle.time=${2 * (GREEN + AMBER)}`, `--tls.yellow.time=${AMBER}`, '--tls.left-green.time=0'],
    vehicles: sumoVehicles(entries, seconds),
  };
}

/** `size` by `size` two-phase signals on two-way streets, with traffic from every side. */
export function gridNetwork(size: number, seconds: number, vehiclesPerHour = ENTRY_VEHICLES_PER_HOUR): Network {
  const grid = new Grid(size, vehiclesPerHour);
  return { name: `grid ${size} x ${size}`, scenario: scenario(grid, seconds), sumo: () => sumo(grid, seconds) };
}
