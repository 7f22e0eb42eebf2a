import { Simulation } from '@corsim/engine';
import type { PretimedSignal, Scenario, ScenarioInput } from '@corsim/scenario';
import { readScenario } from '@corsim/trf';
import { resultsOf, type Results, type Sink } from '@corsim/txd';

const run = {
  startClock: '07:00',
  warmUp: { mode: 'full', maxSeconds: 180 },
  entryHeadways: { distribution: 'erlang', erlangShape: 2 },
} as const;

export const scenarioOf = (input: ScenarioInput | string | Uint8Array) =>
  readScenario(typeof input === 'string' || input instanceof Uint8Array ? input : JSON.stringify(input)).scenario!;

/** Main Street, 1-2-3-4, with two signals and a one-way cross street at each. The second signal is the bottleneck. */
export function arterial({ dischargeHeadway = 1.8, freeFlowMph = 40, vehiclesPerHour = 950 } = {}): ScenarioInput {
  const street = (upNode: number, downNode: number, receivers: object, more = {}) => ({
    upNode,
    downNode,
    receivers,
    dischargeHeadway,
    ...(upNode < 8000 && { length: 1200, freeFlowMph }),
    ...more,
  });
  const signal = (node: number, approaches: number[], green: number): Omit<PretimedSignal, 'offset'> => ({
    kind: 'pretimed',
    node,
    approaches,
    intervals: [
      { seconds: green, displays: ['green', 'red'] },
      { seconds: 4, displays: ['amber', 'red'] },
      { seconds: 82 - green, displays: ['red', 'green'] },
      { seconds: 4, displays: ['red', 'amber'] },
    ],
  });
  const cross = { length: 800, freeFlowMph: 30 };
  return {
    run,
    streets: {
      links: [
        street(8001, 1, { through: 2 }),
        street(1, 2, { through: 3, right: 8022 }, { name: 'Main St' }),
        street(2, 3, { through: 4 }),
        street(3, 4, { through: 8004 }),
        street(8012, 12, { through: 2 }),
        street(12, 2, { through: 8022 }, cross),
        street(8013, 13, { through: 3 }),
        street(13, 3, { through: 8023 }, cross),
      ],
    },
    periods: [
      {
        seconds: 1800,
        entries: [
          { upNode: 8001, downNode: 1, vehiclesPerHour },
          { upNode: 8012, downNode: 12, vehiclesPerHour: 450 },
          { upNode: 8013, downNode: 13, vehiclesPerHour: 500 },
        ],
        turns: [{ upNode: 1, downNode: 2, shares: { through: 90, right: 10 } }],
        controls: [signal(2, [1, 12], 54), signal(3, [2, 13], 42)],
      },
    ],
  };
}

/** Two lanes that drop to one on link 3-4, with a quarter of an hour of light traffic and then a peak. */
export function bottleneck({ sensitivityPercent = 100, freeFlowMph = 65 } = {}): ScenarioInput {
  const link = (upNode: number, downNode: number, throughNode: number, more = {}) => ({
    upNode,
    downNode,
    throughNode,
    throughLanes: 2,
    length: upNode < 8000 ? 2000 : 0,
    freeFlowMph,
    sensitivityPercent,
    ...more,
  });
  const period = (seconds: number, vehiclesPerHour: number) => ({
    seconds,
    entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour }],
  });
  return {
    run,
    freeways: {
      links: [
        link(8001, 1, 2),
        link(1, 2, 3),
        link(2, 3, 4),
        link(3, 4, 5, { addsAndDrops: [{ kind: 'drop', lane: 2, position: 1500 }] }),
        link(4, 5, 8005, { throughLanes: 1 }),
      ],
    },
    periods: [period(300, 1000), period(1500, 2250)],
  };
}

function dayOf(scenario: Scenario, seed: number, spanSeconds: number): string[] {
  const lines: string[] = [];
  let start: Results | undefined;
  const interval: Sink['interval'] = (view) => {
    if (view.time % spanSeconds !== 0) return;
    const now = resultsOf(view);
    const span = now.since(start, 'interval');
    for (const { upNode, downNode } of view.description.links.filter(({ isEntry }) => !isEntry)) {
      const { VehiclesDischarged, SpeedAverage } = span.link([upNode, downNode]);
      lines.push(
        [
          seed,
          upNode,
          downNode,
          view.time - spanSeconds,
          view.time,
          VehiclesDischarged,
          SpeedAverage.toFixed(1),
        ].join(),
      );
    }
    start = now;
  };
  const seeds = { headway: seed, vehicle: seed + 2, traffic: seed + 4 };
  new Simulation({ ...scenario, run: { ...scenario.run, seeds } }, { sinks: [{ interval }] }).run();
  return lines;
}

/** Synthetic field data: a day for each seed, with every link's count and speed from the engine's own measures. */
export function observe(truth: ScenarioInput, seeds: number[], spanSeconds = 300): string {
  const days = seeds.flatMap((seed) => dayOf(scenarioOf(truth), seed, spanSeconds));
  return ['day,upNode,downNode,startSeconds,endSeconds,volume,speed', ...days].join('\n');
}
