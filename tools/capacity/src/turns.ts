import type { Median, ScenarioInput } from '@corsim/trf';
import { type Check, link, within } from './check.js';
import { crossing, EAST, gapCapacity, NORTH, SOUTH, stops, WEST } from './crossing.js';

/** More than any gap serves. */
const FULL = 1600;
/** What the manual takes off a left turn's critical headway at a T. */
const AT_A_T = 0.7;

/** By the main road's lanes each way. */
const FLOWS: Record<number, number[]> = { 1: [100, 300, 600, 900], 2: [200, 600, 1000, 1400], 3: [300, 900, 1500] };
const LEFT: Record<number, { whole: number; first: number; second: number; followUp: number }> = {
  1: { whole: 7.1, first: 6.1, second: 6.1, followUp: 3.5 },
  2: { whole: 7.5, first: 6.5, second: 6.5, followUp: 3.5 },
  3: { whole: 6.4, first: 7.3, second: 6.7, followUp: 3.8 },
};

const withMedian = (input: ScenarioInput, median: Omit<Median, 'nodes'>): ScenarioInput => ({
  ...input,
  streets: { ...input.streets, medians: [{ ...median, nodes: [WEST, 1, EAST] }] },
});

const sweep = (
  group: string,
  lanes: number,
  manual: (flow: number) => number,
  measure: (flow: number) => Check['measure'],
): Check[] =>
  FLOWS[lanes].map((flow) => ({
    group: `${group}, ${2 * lanes} lanes`,
    x: flow,
    targets: [within(`against ${flow} veh/h`, manual(flow), 'veh/h', 0.15)],
    measure: measure(flow),
  }));

/** At an opening with no side street, no control and no `opposingNode`. */
function uTurns(median: string, width: number, lanes: number, critical: number, followUp: number): Check[] {
  return sweep(
    `U-turn, ${median}`,
    lanes,
    (flow) => gapCapacity(flow, critical, followUp),
    (flow) => (run) => {
      const turning = { flows: { uTurn: FULL }, opposingNode: undefined };
      const input = withMedian(crossing({ [WEST]: { lanes, flows: { through: flow } }, [EAST]: turning }, stops()), {
        width,
      });
      return [run(input).whole.streetMovement([EAST, 1], 'uTurn').Trips];
    },
  );
}

/**
 * The manual's capacity of a left turn across `flow` each way, with room for `storage` cars between its stages. Its second
 * stage looks only at the lane that it joins.
 */
function twoStageCapacity(flow: number, lanes: number, storage: number, credit: number): number {
  const { whole, first, second, followUp } = LEFT[lanes];
  const near = gapCapacity(flow, first - credit, followUp);
  const far = gapCapacity(flow / lanes, second - credit, followUp);
  const both = gapCapacity(flow + flow / lanes, whole - credit, followUp);
  const a = 1 - 0.32 * Math.exp(-1.3 * Math.sqrt(storage));
  const y = (near - both) / (far - both);
  if (Math.abs(y - 1) < 1e-9) return (a * (storage * far + both)) / (storage + 1);
  return (a * (y * (y ** storage - 1) * far + (y - 1) * both)) / (y ** (storage + 1) - 1);
}

function sideStreet(group: string, lanes: number, median: Omit<Median, 'nodes'>): Check[] {
  return sweep(
    `Two-stage left, ${group}`,
    lanes,
    (flow) => twoStageCapacity(flow, lanes, median.storage ?? 1, 0),
    (flow) => (run) => {
      const main = { lanes, flows: { through: flow } };
      const legs = { [WEST]: main, [EAST]: main, [SOUTH]: { flows: { left: FULL } }, [NORTH]: {} };
      return [
        run(withMedian(crossing(legs, stops(SOUTH, NORTH)), median)).whole.streetMovement([SOUTH, 1], 'left').Trips,
      ];
    },
  );
}

/** One driveway on a street that carries `flow` each way. A sink has all of its own direction to draw on. */
function driveway(
  lanes: number,
  side: 'left' | 'right',
  value: number,
  hasTurnLane = false,
): (flow: number) => Check['measure'] {
  return (flow) => (run) => {
    const own = value > 0 ? { lanes, flows: { through: flow } } : { flows: { through: FULL } };
    const legs = { [WEST]: { ...own, length: 1600 }, [EAST]: { lanes, flows: { through: flow } } };
    const input = crossing(legs, stops());
    for (const each of input.streets!.links!) if (each.upNode === 1) each.length = 1600;
    input.periods[0].sources = [{ ...link(WEST, 1), side, position: 1200, flow: [{ atSeconds: 0, value }] }];
    return [run(hasTurnLane ? withMedian(input, { kind: 'twoWayLeftTurnLane' }) : input).whole.driveway(0).Volume];
  };
}

const oneStage =
  (lanes: number) =>
  (flow: number): number =>
    gapCapacity(flow + flow / lanes, LEFT[lanes].whole - AT_A_T, LEFT[lanes].followUp);

/** These hold in both ways of driving, since CORSIM has none of them. */
export const TURN_CHECKS: Check[] = [
  ...uTurns('wide median', 30, 2, 6.4, 2.5),
  ...uTurns('narrow median', 16, 2, 6.9, 3.1),
  ...uTurns('any median', 30, 3, 5.6, 2.3),
  ...[1, 2, 3].flatMap((lanes) => sideStreet('turn lane', lanes, { kind: 'twoWayLeftTurnLane' })),
  ...sideStreet('median for two', 2, { width: 45, storage: 2 }),
  ...[1, 2].flatMap((lanes) =>
    sweep(
      'Driveway, two-stage left',
      lanes,
      (flow) => twoStageCapacity(flow, lanes, 1, AT_A_T),
      driveway(lanes, 'left', FULL, true),
    ),
  ),
  ...sweep('Driveway, left out', 1, oneStage(1), driveway(1, 'left', FULL)),
  ...sweep('Driveway, right out', 1, (flow) => gapCapacity(flow, 6.2, 3.3), driveway(1, 'right', FULL)),
  ...sweep('Driveway, left in', 1, (flow) => gapCapacity(flow, 4.1, 2.2), driveway(1, 'left', -2 * FULL, true)),
];
