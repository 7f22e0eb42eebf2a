import { draw } from '@corsim/core/internal';
import type { PlazaSite, ScenarioInput, TollPlaza, WeighStation } from '@corsim/scenario';
import { acceleration, deceleration, freeway } from './freeway-builders.js';
import { link } from './running.js';

/**
 * An overloaded plaza or weigh station that only just fits its link, after links that may be very short, and before a
 * signal, a gate or an exit. Booths close after five minutes, and demand stops after ten.
 */
export function randomPlaza(seed: number): ScenarioInput {
  let draws = 0;
  const pick = <const Choice>(...choices: Choice[]): Choice =>
    choices[Math.floor(draw(seed, draws++) * choices.length)];
  const [isStreet, isWeighing, lanes] = [pick(true, false), pick(true, false, false), pick(1, 2, 3)];
  const at = link(102, 103);
  const openRoadLanes = isWeighing ? lanes : Math.min(lanes, pick(0, 0, 1, 2));
  const [storageLength, taperLength] = [pick(80, 200), pick(100, 300)];
  const mergeLength = openRoadLanes === lanes ? pick(100, 500) : undefined;
  const position = pick(150, 600) + taperLength + storageLength;
  const length = position + 60 + taperLength + (mergeLength ?? 0) + pick(100, 100, 600);
  const site: PlazaSite = { ...at, position, storageLength, taperLength, mergeLength, mph: pick(10, 25, 45) };
  const distribution = pick('constant', 'exponential', 'lognormal');
  const plaza: TollPlaza = {
    ...site,
    booths: [
      { count: pick(2, 5), takes: ['cash', 'card'] },
      { count: pick(1, 4), takes: openRoadLanes > 0 && pick(true, false) ? ['card'] : ['card', 'tag'] },
    ],
    openRoadLanes,
    shares: { cash: 30, card: 20, tag: pick(5, 100) },
    service: { cash: { distribution }, tag: { rollingMph: pick(0, 15, 30) } },
    queueChoice: pick('quickest', 'shortest'),
  };
  const station: WeighStation = {
    ...site,
    scales: pick(1, 3),
    whenFull: pick('close', 'backUp'),
    service: { seconds: 20, distribution },
  };
  const flow = lanes * pick(700, 1400);
  const mix = { truckPercent: pick(5, 20), fleets: [{ name: 'robot', percent: pick(0, 40) }] };
  const before = pick(50, 1500);
  const common = {
    fleets: [{ name: 'robot', automation: {} }],
    ...(isWeighing ? { weighStations: [station] } : { tollPlazas: [plaza] }),
    run: {
      driving: pick('corsim', 'hcm'),
      warmUp: { mode: 'none' as const },
      entryHeadways: { distribution: 'erlang' as const },
      ...(!isStreet && { freewayStepsPerSecond: pick(1, 1, 2) }),
    },
  };
  const change = (isClosed: boolean): object =>
    isWeighing
      ? { weighStations: [{ ...at, calledPercent: isClosed ? 0 : 100 }] }
      : { tollPlazas: [{ ...at, closedBooths: isClosed ? [2] : [] }] };
  const input = isStreet ? onStreet() : onFreeway();
  const [first] = input.periods;
  const entries = first.entries?.map((entry) => ({ ...entry, vehiclesPerHour: 0 }));
  const periods = [
    { ...first, seconds: 300 },
    { seconds: 120, ...change(true) },
    { seconds: 180, ...change(false) },
    { seconds: 2400, entries },
  ];
  return JSON.parse(JSON.stringify({ ...input, ...common, periods })) as ScenarioInput;

  function onStreet(): ScenarioInput {
    const road = { lanes, freeFlowMph: pick(25, 45) };
    const intervals = (
      [
        [30, 'green'],
        [4, 'amber'],
        [26, 'red'],
      ] as const
    ).map(([seconds, display]) => ({ seconds, displays: [display] }));
    return {
      streets: {
        links: [
          { ...link(8101, 101), lanes, receivers: { through: 102 } },
          { ...link(101, 102), ...road, length: before, receivers: { through: 103 } },
          { ...at, ...road, length, receivers: { left: 8001, through: 8002, right: 8003 } },
        ],
      },
      periods: [
        {
          seconds: 300,
          entries: [{ ...link(8101, 101), vehiclesPerHour: flow, ...mix }],
          turns: [{ ...at, shares: { left: 20, through: 60, right: 20 } }],
          controls: [{ kind: 'pretimed', node: 103, approaches: [102], intervals }],
        },
      ],
    };
  }

  function onFreeway(): ScenarioInput {
    const hasRamp = before > 1000 && pick(true, false);
    const sections = [
      { length: before, auxiliaryLanes: hasRamp ? [acceleration(9, 500)] : [] },
      { length },
      { length: 800, auxiliaryLanes: [deceleration(9, 400)] },
      { length: 600 },
    ];
    const off = [{ at: 104, lane: 9, percent: 20 }];
    const crossings = pick(
      [],
      [{ id: 1, ...link(103, 104), position: 100, closures: [{ atSeconds: [200], closedSeconds: 150 }] }],
    );
    const on = hasRamp ? [{ at: 101, lane: 9, flow: 300 }] : [];
    return { ...freeway(flow, sections, { lanes, mix, on, off }), streets: { crossings } } as ScenarioInput;
  }
}
