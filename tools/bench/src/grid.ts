import { actuatedSignal, LEFT_GREEN, POCKET_FEET } from './actuated.js';
import {
  ahead,
  AMBER,
  BACK,
  BLOCK,
  CYCLE,
  Grid,
  LANES,
  LEFT,
  MPH,
  RIGHT,
  TURN_PERCENT,
  type Place,
} from './grid-plan.js';
import { element, metres, metresPerSecond, range, RUN_CONTROL, seededRandom, sumoVehicles } from './network.js';
import type { Network, SumoEntry } from './network.js';

const ENTRY_VEHICLES_PER_HOUR = 600;
const GREEN = CYCLE / 2 - AMBER;

function scenario(grid: Grid, seconds: number): { periods: object[]; [part: string]: unknown } {
  const links: object[] = [];
  const turns: object[] = [];
  const controls: object[] = [];
  const entries: object[] = [];
  const lanes = range(LANES).map(() => ({}));
  const road = { lanes, length: BLOCK, freeFlowMph: MPH };

  const pocket = grid.isActuated && { leftPocket: { lanes: 1, length: POCKET_FEET } };

  for (const place of grid.signals) {
    const node = grid.node(place);
    const neighbour = (heading: number): number => grid.node(ahead(place, heading));
    for (const heading of range(4)) {
      const link = { upNode: neighbour(heading + BACK), downNode: node };
      const through = neighbour(heading);
      const receivers = { left: neighbour(heading + LEFT), through, right: neighbour(heading + RIGHT) };
      links.push({ ...link, ...road, ...pocket, receivers, opposingNode: through });
      turns.push({ ...link, shares: { left: TURN_PERCENT, through: 100 - 2 * TURN_PERCENT, right: TURN_PERCENT } });
    }
    const intervals = [
      { seconds: GREEN, displays: ['green', 'red', 'green', 'red'] },
      { seconds: AMBER, displays: ['amber', 'red', 'amber', 'red'] },
      { seconds: GREEN, displays: ['red', 'green', 'red', 'green'] },
      { seconds: AMBER, displays: ['red', 'amber', 'red', 'amber'] },
    ];
    const pretimed = { kind: 'pretimed', node, offset: 0, approaches: range(4).map(neighbour), intervals };
    controls.push(grid.isActuated ? actuatedSignal(grid, place) : pretimed);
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
  return {
    version: 1,
    run: RUN_CONTROL,
    streets: { links },
    periods: [{ seconds, entries, turns, controls }],
  };
}

function sumo(grid: Grid, seconds: number): ReturnType<Network['sumo']> {
  const edgeId = (from: Place, to: Place): string => `${grid.node(from)}to${grid.node(to)}`;
  const hasPocket = (to: Place): boolean => grid.isActuated && grid.isSignal(to);
  const edge = (from: Place, to: Place): string => {
    const id = edgeId(from, to);
    const pocket = {
      pos: `-${metres(POCKET_FEET)}`,
      lanes: range(LANES + 1).join(' '),
      idBefore: id,
      idAfter: `${id}p`,
    };
    return element(
      'edge',
      { id, from: grid.node(from), to: grid.node(to), numLanes: LANES, speed: metresPerSecond(MPH) },
      hasPocket(to) ? element('split', pocket) : '',
    );
  };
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
        const id = edgeId(place, ahead(place, heading));
        place = ahead(place, heading);
        edges.push(...(hasPocket(place) ? [id, `${id}p`] : [id]));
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
    options: [
      `--tls.cycle.time=${CYCLE}`,
      `--tls.yellow.time=${AMBER}`,
      `--tls.left-green.time=${grid.isActuated ? LEFT_GREEN : 0}`,
      `--tls.default-type=${grid.isActuated ? 'actuated' : 'static'}`,
    ],
    vehicles: sumoVehicles(entries, seconds),
  };
}

function networkOf(name: string, grid: Grid, seconds: number): Network {
  return {
    name: `${name} ${grid.columns} x ${grid.rows}`,
    scenario: scenario(grid, seconds),
    sumo: () => sumo(grid, seconds),
  };
}

/** `size` by `size` two-phase signals on two-way streets, with traffic from every side. */
export function gridNetwork(size: number, seconds: number, vehiclesPerHour = ENTRY_VEHICLES_PER_HOUR): Network {
  return networkOf('grid', new Grid(size, size, vehiclesPerHour), seconds);
}

/** The same streets, with left pockets and coordinated actuated signals. */
export function actuatedNetwork(columns: number, rows: number, seconds: number): Network {
  return networkOf('actuated', new Grid(columns, rows, ENTRY_VEHICLES_PER_HOUR, true), seconds);
}

const FILLING_SECONDS = 60;

/**
 * The plain grid, filled in its first minute with so many vehicles on each block. The blocks take their turns in no order,
 * so that neighbours lie as far apart in memory as they come to in a long run.
 */
export function filledNetwork(size: number, seconds: number, vehiclesPerBlock: number): Network {
  const grid = new Grid(size, size, ENTRY_VEHICLES_PER_HOUR);
  const random = seededRandom();
  const blocks = grid.signals
    .flatMap((place) =>
      range(4).map((heading) => ({ upNode: grid.node(ahead(place, heading)), downNode: grid.node(place) })),
    )
    .map((block) => ({ block, turn: random() }))
    .sort((a, b) => a.turn - b.turn);
  const sourcesOf = (atSeconds: number, value: number): object[] =>
    blocks.map(({ block }) => ({ ...block, flow: [{ atSeconds, value }] }));
  const empty = scenario(grid, FILLING_SECONDS);
  const periods = [
    { ...empty.periods[0], sources: sourcesOf(0, (3600 * vehiclesPerBlock) / FILLING_SECONDS) },
    { seconds: seconds - FILLING_SECONDS, sources: sourcesOf(FILLING_SECONDS, 0) },
  ];
  return { ...networkOf('filled', grid, seconds), scenario: { ...empty, periods } };
}
