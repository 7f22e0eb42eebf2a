import { element, metres, metresPerSecond, range, RUN_CONTROL, sumoVehicles } from './network.js';
import type { Network, SumoEntry } from './network.js';

const MILE = 5280;
const LANES = 3;
const MAINLINE = { mph: 65, vehiclesPerHour: 4600 };
const RAMP = { mph: 45, vehiclesPerHour: 400, length: 820 };
const EXIT_PERCENT = 8;
const ACCELERATION_LANE = 820;
const DECELERATION_LANE = 490;

/** In each mile, measured from its start. */
const MERGE = 1056;
const DIVERGE = 4488;

/** Each mile takes two of the node numbers from 8000 to 8999. */
export const MAX_FREEWAY_MILES = 490;

function scenario(miles: number, seconds: number): object {
  // Mainline nodes count from 1: in each mile an even one is the merge and the odd one after it the diverge.
  const last = 2 * miles + 2;
  const after = (node: number): number => (node === last ? 8002 : node + 1);
  const mainline = (upNode: number, downNode: number, length: number): object => ({
    upNode,
    downNode,
    length,
    kind: 'mainline',
    throughLanes: LANES,
    throughNode: after(downNode),
    freeFlowMph: MAINLINE.mph,
  });
  const ramp = { kind: 'ramp', throughLanes: 1, freeFlowMph: RAMP.mph };
  const auxiliaryLanes = [
    { lane: 9, kind: 'acceleration', length: ACCELERATION_LANE },
    { lane: 9, kind: 'deceleration', length: DECELERATION_LANE },
  ];
  const links = [mainline(8001, 1, 0), mainline(1, 2, MERGE)];
  const entries = [{ upNode: 8001, downNode: 1, vehiclesPerHour: MAINLINE.vehiclesPerHour }];
  const exits: object[] = [];

  for (const mile of range(miles)) {
    const [merge, diverge, on, off] = [2 * mile + 2, 2 * mile + 3, 1010 + 2 * mile, 1011 + 2 * mile];
    const entry = { upNode: 7000 + on, downNode: on };
    links.push(
      { ...mainline(merge, diverge, DIVERGE - MERGE), auxiliaryLanes, offRamp: { node: off, feederLane: 9 } },
      mainline(diverge, diverge + 1, MILE - DIVERGE + (diverge + 1 === last ? 0 : MERGE)),
      { ...ramp, ...entry, length: 0, throughNode: merge },
      { ...ramp, upNode: on, downNode: merge, length: RAMP.length, throughNode: diverge, receivingLane: 9 },
      { ...ramp, upNode: diverge, downNode: off, length: RAMP.length, throughNode: 7000 + off },
    );
    entries.push({ ...entry, vehiclesPerHour: RAMP.vehiclesPerHour });
    exits.push({ upNode: merge, downNode: diverge, percent: EXIT_PERCENT });
  }
  return { version: 1, run: RUN_CONTROL, freeways: { links }, periods: [{ seconds, entries, exits }] };
}

function sumo(miles: number, seconds: number): ReturnType<Network['sumo']> {
  // An edge has one number of lanes, so a mile is four: plain, with the acceleration lane, plain, and with the
  // deceleration lane. Edge n runs from node n to node n + 1.
  const starts = [MERGE, MERGE + ACCELERATION_LANE, DIVERGE - DECELERATION_LANE, DIVERGE];
  const positions = [0, ...range(miles).flatMap((mile) => starts.map((at) => mile * MILE + at)), miles * MILE];
  const edgeCount = positions.length - 1;
  const extraLanes = (edge: number): number => edge % 2;
  const connect = (from: string, fromLane: number, to: string, toLane: number): string =>
    element('connection', { from, to, fromLane, toLane });

  const nodes = positions.map((at, index) => element('node', { id: `n${index}`, x: metres(at), y: 0 }));
  const edges = range(edgeCount).map((edge) =>
    element(
      'edge',
      {
        id: `main${edge}`,
        from: `n${edge}`,
        to: `n${edge + 1}`,
        priority: 2,
        numLanes: LANES + extraLanes(edge),
        speed: metresPerSecond(MAINLINE.mph),
      },
      edge % 4 === 1 ? element('lane', { index: 0, acceleration: 'true' }) : '',
    ),
  );
  const connections = range(edgeCount - 1).flatMap((edge) =>
    range(LANES).map((lane) =>
      connect(`main${edge}`, lane + extraLanes(edge), `main${edge + 1}`, lane + extraLanes(edge + 1)),
    ),
  );

  const ramp = { priority: 1, numLanes: 1, speed: metresPerSecond(RAMP.mph), length: metres(RAMP.length) };
  for (const mile of range(miles)) {
    const [on, off, merge, diverge] = [`on${mile}`, `off${mile}`, 4 * mile + 1, 4 * mile + 4];
    nodes.push(
      element('node', { id: on, x: metres(positions[merge] - RAMP.length), y: -100 }),
      element('node', { id: off, x: metres(positions[diverge] + RAMP.length), y: -100 }),
    );
    edges.push(
      element('edge', { id: on, from: on, to: `n${merge}`, ...ramp }),
      element('edge', { id: off, from: `n${diverge}`, to: off, ...ramp }),
    );
    connections.push(
      connect(on, 0, `main${merge}`, 0),
      connect(`main${diverge - 2}`, 0, `main${diverge - 1}`, 0),
      connect(`main${diverge - 1}`, 0, off, 0),
    );
  }

  const onwards = (first: number, random: () => number): string[] => {
    const route: string[] = [];
    for (let edge = first; edge < edgeCount; edge++) {
      route.push(`main${edge}`);
      if (edge % 4 === 3 && 100 * random() < EXIT_PERCENT) return [...route, `off${(edge - 3) / 4}`];
    }
    return route;
  };
  const entries: SumoEntry[] = [
    { vehiclesPerHour: MAINLINE.vehiclesPerHour, departLane: 'free', route: (random) => onwards(0, random) },
    ...range(miles).map((mile): SumoEntry => ({
      vehiclesPerHour: RAMP.vehiclesPerHour,
      departLane: '0',
      route: (random) => [`on${mile}`, ...onwards(4 * mile + 1, random)],
    })),
  ];
  return { nodes, edges, connections, options: [], vehicles: sumoVehicles(entries, seconds) };
}

/** One direction of a three-lane freeway with an on-ramp and an off-ramp in every mile. */
export function freewayNetwork(miles: number, seconds: number): Network {
  return { name: `freeway ${miles} mi`, scenario: scenario(miles, seconds), sumo: () => sumo(miles, seconds) };
}
