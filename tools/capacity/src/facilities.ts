import type { Results } from '@corsim/txd';
import { breakdown } from './bottlenecks.js';
import { type Check, sum, within } from './check.js';
import { type Freeway, freeway, merging, type Section, weaving } from './freeway.js';

const WEAVE: Freeway = {
  mph: 75,
  lanes: 3,
  sections: [{ length: 4000 }, { length: 2000 }, weaving(1000), { length: 3000 }],
};

/** 4,000 through, 600 on, 300 off and 100 from ramp to ramp, times a factor for each span. */
function weave(factors: number[], seconds: number): ReturnType<typeof freeway> {
  const input = freeway(
    WEAVE,
    factors.map((factor) => ({ seconds, upstream: 4300 * factor, on: [700 * factor], off: [400 * factor] })),
  );
  input.periods[0].freewayTrips = [{ origin: 3, destination: 4, percent: 100 / 7 }];
  return input;
}

const WEAVE_CAPACITY = 8580;

const weaveCheck: Check = {
  group: 'Ramp weave example',
  targets: [within('speed', 61.9, 'mph', 0, 5), within('capacity', WEAVE_CAPACITY, 'veh/h', 0.1)],
  measure: (run) => [
    run(weave([1], 900)).whole.freewayLink([3, 4]).SpeedAverage,
    breakdown(run, (loads) =>
      weave(
        loads.map((load) => (load * WEAVE_CAPACITY) / 5000),
        300,
      ),
    ).capacity,
  ],
};

const diverging = (length: number): Section => ({
  length,
  off: true,
  auxiliaryLanes: [{ lane: 9, kind: 'deceleration', length: 500 }],
});

/** The manual's eleven segments. */
const FACILITY: Freeway = {
  mph: 60,
  lanes: 3,
  truckPercent: 2.25,
  sections: [
    { length: 5280 },
    merging(1500, 500),
    { length: 2280 },
    diverging(1500),
    { length: 5780 },
    weaving(1640),
    { length: 5780 },
    merging(1140, 500),
    { length: 360 },
    diverging(1140),
    { length: 5280 },
  ],
};
/** The section that leads to the third on-ramp, and the one before the weave. */
const [BEFORE_RAMP_3, BEFORE_WEAVE] = [7, 5];

const QUARTERS = [
  { upstream: 4505, on: [450, 540, 450], off: [270, 360, 270] },
  { upstream: 4955, on: [540, 720, 540], off: [360, 360, 270] },
  { upstream: 5225, on: [630, 810, 630], off: [270, 360, 450] },
  { upstream: 4685, on: [360, 360, 450], off: [270, 360, 270] },
  { upstream: 3785, on: [180, 270, 270], off: [270, 180, 180] },
];

function mainlineMph(results: Results): number {
  const links = FACILITY.sections.map((_, place) => results.freewayLink([place + 1, place + 2]));
  return (
    sum(links.map((each) => each.TravelDistanceTotal)) /
    sum(links.map((each) => each.TravelDistanceTotal / each.SpeedAverage))
  );
}

/** A section is taken to hold a queue in a quarter hour in which it averages less. */
const QUEUED_MPH = 48;

/** `queued` says, for each quarter, whether the manual has a queue before the third on-ramp. */
function facilityCheck(group: string, growth: number, manual: number, queued: number[]): Check {
  const grown = (flows: number[]): number[] => flows.map((flow) => flow * growth);
  const demands = QUARTERS.map(({ upstream, on, off }) => ({
    seconds: 900,
    upstream: upstream * growth,
    on: grown(on),
    off: grown(off),
  }));
  return {
    group,
    targets: [
      within('mean speed', manual, 'mph', 0, 3),
      ...queued.map((share, quarter) =>
        within(`queue at on-ramp 3 in quarter ${quarter + 1}`, share, '% of runs', 0, 40),
      ),
      within('queue before the weave in quarter 2', 0, '% of runs', 0, 40),
    ],
    measure(run): number[] {
      const { whole, periods } = run(freeway(FACILITY, demands));
      const hasQueue = (results: Results, section: number): number =>
        results.freewayLink([section, section + 1]).SpeedAverage < QUEUED_MPH ? 100 : 0;
      return [
        mainlineMph(whole),
        ...periods.map((each) => hasQueue(each, BEFORE_RAMP_3)),
        hasQueue(periods[1], BEFORE_WEAVE),
      ];
    },
  };
}

export const FACILITY_CHECKS: Check[] = [
  weaveCheck,
  facilityCheck('Facility example', 1, 56.9, [0, 0, 0, 0, 0]),
  facilityCheck('Facility with 11% more', 1.11, 50.5, [0, 0, 100, 100, 0]),
];
