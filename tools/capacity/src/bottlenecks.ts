import type { ScenarioInput } from '@corsim/trf';
import type { Results } from '@corsim/txd';
import { type Check, link, mean, type Runner, type Target, within } from './check.js';
import { type Demand, type Freeway, freeway, laneCapacity, merging } from './freeway.js';

const SPAN = 300;
/** Demand as a share of the manual's capacity, a span each: it rises past that, and then stays well above. */
const RISING = [0.88, 0.91, 0.94, 0.97, 1, 1.02, 1.04, 1.06, 1.08];
const ABOVE = [1.2, 1.2, 1.2, 1.2, 1.2];

/** Vehicles an hour that leave the third section. */
const flowOf = (results: Results, seconds = SPAN): number =>
  (results.freewayLink([3, 4]).VehiclesDischarged * 3600) / seconds;

/** The most that is carried in ten minutes while demand rises, and what the queue discharges after that. */
export function breakdown(
  run: Runner,
  input: (loads: number[]) => ScenarioInput,
): { capacity: number; discharge: number } {
  const flows = run(input([...RISING, ...ABOVE])).periods.map((period) => flowOf(period));
  const capacity = Math.max(...RISING.map((_, span) => (flows[span] + flows[span + 1]) / 2));
  return { capacity, discharge: mean(flows.slice(-2)) };
}

/** From 3% to 12%. */
const DROP: Target = { name: 'drop after breakdown', manual: 7.5, unit: '%', tolerance: 4.5 };

function bottleneckCheck(group: string, mph: number, lanes: number, input: (flows: number[]) => ScenarioInput): Check {
  const manual = laneCapacity(mph);
  return {
    group: `${group}, ${mph} mph`,
    targets: [within('capacity of a lane', manual, 'veh/h', 0.06), DROP],
    measure(run): number[] {
      const { capacity, discharge } = breakdown(run, (loads) => input(loads.map((load) => load * manual * lanes)));
      return [capacity / lanes, 100 * (1 - discharge / capacity)];
    },
  };
}

const spans = (flows: number[], rampShare = 0): Demand[] =>
  flows.map((flow) => ({ seconds: SPAN, upstream: flow * (1 - rampShare), on: [flow * rampShare] }));

const plain = (mph: number, lanes: number): Freeway => ({
  mph,
  lanes,
  sections: [{ length: 6000 }, { length: 2000 }, { length: 3000 }],
});

export const merge = (mph: number, lanes: number): Freeway => ({
  mph,
  lanes,
  sections: [{ length: 6000 }, merging(1500), { length: 3000 }],
});

const laneDrop = (mph: number): Freeway => ({
  mph,
  lanes: 3,
  sections: [
    { length: 6000 },
    { length: 3000, addsAndDrops: [{ kind: 'drop', lane: 1, position: 2500 }] },
    { length: 3000, throughLanes: 2 },
  ],
});

/** An entry holds back what its road cannot take, so a basic segment is made to break down by a minute's stoppage. */
function basicSegment(mph: number, flows: number[]): ScenarioInput {
  const input = freeway(plain(mph, 3), spans(flows));
  const timing = { startSeconds: (RISING.length + ABOVE.length - 2) * SPAN - 120, durationSeconds: 60 };
  input.freeways!.incidents = [{ ...link(3, 4), blockedLanes: [1, 2, 3], position: 2500, length: 100, ...timing }];
  return input;
}

/** What each lane carries in 20 minutes of a demand well above `capacity`. */
function heldFlow(
  run: Runner,
  road: Freeway,
  capacity: number,
  open: number,
  change: (input: ScenarioInput) => void = () => undefined,
): number {
  const input = freeway(road, [{ seconds: 1200, upstream: 1.15 * capacity * open }]);
  change(input);
  return flowOf(run({ ...input, run: { warmUp: { mode: 'full', maxSeconds: 600 } } }).whole, 1200) / open;
}

function workZone(run: Runner, capacity: number, given?: number): number {
  const closure = {
    ...link(2, 3),
    blockedLanes: [1],
    position: 500,
    length: 1400,
    durationSeconds: 9000,
    laneCapacity: given,
  };
  return heldFlow(run, plain(65, 3), capacity, 2, (input) => (input.freeways!.incidents = [closure]));
}

export const BOTTLENECK_CHECKS: Check[] = [
  ...[55, 70].map((mph) => bottleneckCheck('Basic segment', mph, 3, (flows) => basicSegment(mph, flows))),
  bottleneckCheck('Merge into three lanes', 65, 3, (flows) => freeway(merge(65, 3), spans(flows, 0.16))),
  bottleneckCheck('Merge into two lanes', 55, 2, (flows) => freeway(merge(55, 2), spans(flows, 0.2))),
  ...[55, 65].map((mph) =>
    bottleneckCheck('Three lanes to two', mph, 2, (flows) => freeway(laneDrop(mph), spans(flows))),
  ),
  ...[10, 20].map(truckCheck),
  {
    group: 'Work zone',
    targets: [within('three lanes to two', 1978, 'veh/h', 0.03)],
    measure: (run) => [workZone(run, 2200)],
  },
];

/** The manual counts a truck on the level as two cars. */
function truckCheck(truckPercent: number): Check {
  const manual = laneCapacity(65) / (1 + truckPercent / 100);
  return {
    group: 'Basic segment with trucks, 65 mph',
    targets: [within(`${truckPercent}% trucks`, manual, 'veh/h', 0.06)],
    measure: (run) => [heldFlow(run, { ...plain(65, 3), truckPercent }, manual, 3)],
  };
}

export const OTHER_BOTTLENECK_CHECKS: Check[] = [
  bottleneckCheck('Merge into four lanes', 70, 4, (flows) => freeway(merge(70, 4), spans(flows, 0.12))),
  bottleneckCheck('Merge into two lanes', 65, 2, (flows) => freeway(merge(65, 2), spans(flows, 0.25))),
];

export const GIVEN_CAPACITY_CHECKS: Check[] = [1500, 2000, 2500].map((capacity) => ({
  group: 'Given capacity',
  targets: ['link', 'work zone'].map((place) => within(`${place} at ${capacity}`, capacity, 'veh/h', 0.03)),
  measure(run): number[] {
    const sections = [{ length: 3000 }, { length: 2000 }, { length: 2000, laneCapacity: capacity }];
    // The road before it has to be able to bring that much.
    const before = sections.map((section) => ({ laneCapacity: capacity > 2200 ? 2800 : undefined, ...section }));
    return [heldFlow(run, { mph: 65, lanes: 2, sections: before }, capacity, 2), workZone(run, capacity, capacity)];
  },
}));

const SHARES = [20, 40, 60, 80, 100];

function automationCheck(group: string, road: Freeway, rampShare: number, factors: number[]): Check {
  const capacityAt = (run: Runner, automatedPercent: number, factor: number): number =>
    breakdown(run, (loads) => {
      const flows = loads.map((load) => load * factor * laneCapacity(road.mph) * road.lanes);
      return freeway({ ...road, automatedPercent }, spans(flows, rampShare));
    }).capacity;
  return {
    group,
    targets: SHARES.map((share, place) => within(`${share}% automated`, factors[place], '×', 0, 0.1)),
    measure(run): number[] {
      const without = capacityAt(run, 0, 1);
      return SHARES.map((share, place) => capacityAt(run, share, factors[place]) / without);
    },
  };
}

export const AUTOMATION_CHECKS: Check[] = [
  automationCheck('Basic segment of 2,400', plain(70, 2), 0, [1.02, 1.07, 1.13, 1.22, 1.33]),
  automationCheck('Merge of 2,200', merge(50, 2), 0.2, [1.02, 1.07, 1.16, 1.33, 1.45]),
];
