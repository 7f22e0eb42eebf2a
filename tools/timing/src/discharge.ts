// The flow of a protected lane group's queue, against SatFlow.
import { Simulation } from '@corsim/engine';
import type { ScenarioInput, StreetLink, TurnName } from '@corsim/scenario';
import { linkKey, movementsOf, pocketLanes, pocketSideOf, sum } from '@corsim/scenario/internal';
import { LaneTotal } from '@corsim/txd';
import type { Model } from './model.js';

/** A lane group with a protected phase, with the turns that share its lanes. */
export interface LaneGroup {
  column: string;
  link: StreetLink;
  lanes: number[];
  /** The count of each of its movements. */
  volumes: Partial<Record<TurnName, number>>;
  truckPercent: number;
  /** Its `SatFlow`. */
  synchro: number;
}

export const flowAgrees = ({ synchro }: LaneGroup, flow: number): boolean => Math.abs(flow / synchro - 1) <= 0.07;

function lanesFor(link: StreetLink, turn: TurnName): number[] {
  const side = pocketSideOf(link, turn);
  const full = link.lanes.flatMap(({ movements }, index) => (movements.includes(turn) ? index + 1 : []));
  return side ? [...full, ...pocketLanes(link, side)] : full;
}

/** Those with a count. A group that lends a lane to another is left out, since Synchro divides their traffic itself. */
export function protectedGroups({ file: { lanes }, scenario }: Model): LaneGroup[] {
  return scenario.streets.links.flatMap((link) => {
    const cell = (row: string, column: string): number => lanes.number(row, link.downNode, column) ?? 0;
    const columns = (lanes.row('Up Node', link.downNode)?.filled ?? []).flatMap((column) => {
      const turn = movementsOf(link).find((each) => link.receivers[each] === cell('Dest Node', column));
      return turn && cell('Up Node', column) === link.upNode ? { column, turn, lanes: lanesFor(link, turn) } : [];
    });
    return columns.flatMap(({ column, turn, lanes: own }) => {
      const isChannel = turn === 'right' && (link.channelizedRight?.control ?? 'signal') !== 'signal';
      if (isChannel || !['Phase1', 'Lanes', 'SatFlow', 'Volume'].every((row) => cell(row, column) > 0)) return [];
      const users = columns.filter((other) => other.lanes.some((lane) => own.includes(lane)));
      if (users.some((other) => other.column !== column && cell('Lanes', other.column) > 0)) return [];
      const volumes = Object.fromEntries(users.map((user) => [user.turn, cell('Volume', user.column)]));
      return {
        column,
        link,
        lanes: own,
        volumes,
        truckPercent: cell('HeavyVehicles', column),
        synchro: cell('SatFlow', column),
      };
    });
  });
}

const [GREEN, CYCLE, CYCLES] = [45, 100, 12];
/** The manual counts from the fourth vehicle, which has left by then. */
const START_UP = 10;
/** Demand over capacity, and feet of road that hold all the queue that it leaves. */
const [OVERLOAD, LENGTH] = [1.25, 3000];
const [BOUNDARY, ENTRY, JUNCTION] = [8000, 1, 2];

/** The approach as it was imported, but long, with long pockets, and with nothing else at its signal. */
function testBed({ scenario }: Model, { link, volumes, truckPercent, synchro }: LaneGroup): ScenarioInput {
  const turns = movementsOf(link);
  const legOf = (turn: TurnName): number => 10 + turns.indexOf(turn);
  const approach = {
    ...structuredClone(link),
    upNode: ENTRY,
    downNode: JUNCTION,
    length: LENGTH,
    receivers: Object.fromEntries(turns.map((turn) => [turn, legOf(turn)])),
    connections: link.connections.map((each) => ({
      ...each,
      toNode: legOf(turns.find((turn) => link.receivers[turn] === each.toNode)!),
    })),
    rightTurnOnRed: false,
  };
  delete approach.opposingNode;
  for (const pocket of [approach.leftPocket, approach.rightPocket]) if (pocket) pocket.length = LENGTH - 100;
  const exits = turns.map((turn) => {
    const key = linkKey({ upNode: link.downNode, downNode: link.receivers[turn]! });
    const { lanes, freeFlowMph } = scenario.streets.links.find((each) => linkKey(each) === key)!;
    const receivers = { through: BOUNDARY + legOf(turn) };
    return { upNode: JUNCTION, downNode: legOf(turn), length: 400, lanes: lanes.length, freeFlowMph, receivers };
  });
  const entry = { upNode: BOUNDARY, downNode: ENTRY };
  const fixed = { minGreen: 5, yellow: 4, redClearance: 1, recall: 'max' as const };
  const phases = [
    { id: 2, serves: [{ upNode: ENTRY, movements: turns }], maxGreen: GREEN, ...fixed },
    { id: 4, serves: [], maxGreen: CYCLE - GREEN - 10, ...fixed },
  ];
  const { vehicleTypes, behaviour } = scenario.streets;
  const feeder = { ...entry, lanes: link.lanes.length, receivers: { through: JUNCTION } };
  return {
    run: { driving: 'hcm', warmUp: { mode: 'full', maxSeconds: 3 * CYCLE }, intervalSeconds: CYCLE },
    streets: { links: [feeder, approach, ...exits], vehicleTypes, behaviour },
    periods: [
      {
        seconds: CYCLES * CYCLE,
        entries: [{ ...entry, vehiclesPerHour: (OVERLOAD * synchro * GREEN) / CYCLE, truckPercent }],
        turns: [{ upNode: ENTRY, downNode: JUNCTION, shares: volumes }],
        controls: [{ kind: 'actuated', node: JUNCTION, phases }],
      },
    ],
  };
}

/** Vehicles an hour of green, after the start-up, with more traffic than the group can serve. */
export function saturatedFlow(model: Model, group: LaneGroup): number {
  const run = new Simulation(testBed(model, group));
  const approach = run.description.links.find(({ downNode }) => downNode === JUNCTION)!;
  const rows = approach.lanes.filter(({ number }) => group.lanes.includes(number)).map(({ row }) => row);
  const served = (): number => {
    const { lanes } = run.totals();
    return sum(rows.map((row) => lanes[row * LaneTotal.width + LaneTotal.discharged]));
  };
  let vehicles = 0;
  run.runToEquilibrium();
  while (run.step()) {
    if (run.time % CYCLE === START_UP) vehicles -= served();
    if (run.time % CYCLE === GREEN) vehicles += served();
  }
  return (3600 * vehicles) / (CYCLES * (GREEN - START_UP));
}
