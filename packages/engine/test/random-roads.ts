import { acceleration, deceleration, freeway } from './freeway-builders.js';
import { link } from './running.js';
import { crossroads, LEGS, NORTH, signs, SOUTH, twoPhase, WEST, EAST } from './street-builders.js';

export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const between = (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  return { between, pick, maybe: (value) => pick(value, undefined), some: (value) => pick([value], []) };
}

/** The legs of `randomStreets` under an actuated signal, with a leading left turn. */
export function randomActuated(thrown) {
  const { between, pick } = thrown;
  const phase = (id, upNode, movements) => ({
    id,
    serves: [{ upNode, movements }],
    minGreen: between(4, 15),
    maxGreen: between(15, 45),
    passage: between(1, 4),
    recall: pick('none', 'none', 'min', 'max'),
    detectors: [{ ...link(upNode, 1), length: between(6, 60), setback: pick(0, 0, 30) }],
  });
  const all = ['left', 'through', 'right'];
  const phases = [
    phase(5, WEST, ['left']),
    phase(2, WEST, all),
    phase(6, EAST, all),
    phase(4, SOUTH, all),
    phase(8, NORTH, all),
  ];
  const input = randomStreets(thrown);
  input.periods[0].controls = [{ kind: 'actuated', node: 1, phases }];
  return input;
}

export function randomStreets({ between, pick, maybe, some }) {
  const pocket = () => maybe({ lanes: between(1, 2), length: between(40, 140) });
  const leg = () => ({
    flow: between(0, 900),
    lanes: between(1, 3),
    length: between(200, 900),
    freeFlowMph: between(15, 55),
    shares: { left: between(0, 40), through: between(1, 80), right: between(0, 40) },
    leftPocket: pocket(),
    rightPocket: pocket(),
    pedestrians: pick('none', 'light', 'heavy'),
  });
  const control = pick(
    twoPhase,
    twoPhase,
    signs('stop', LEGS),
    signs('stop', [SOUTH, NORTH]),
    signs('yield', [SOUTH, NORTH]),
    undefined,
  );
  return crossroads(Object.fromEntries(LEGS.map((node) => [node, leg()])), control, {
    streets: {
      longEvents: some({
        ...link(...pick([WEST, 1], [1, EAST])),
        lane: 1,
        startSeconds: between(0, 100),
        durationSeconds: between(10, 200),
      }),
    },
    transit: {
      stations: [{ id: 1, ...link(1, EAST), setback: between(0, 600), bay: pick(true, false) }],
      routes: [{ id: 1, nodes: [8002, WEST, 1, EAST, 8003], stations: [1] }],
    },
    period: {
      busDwells: [{ station: 1, meanSeconds: between(5, 40) }],
      busHeadways: [{ route: 1, seconds: between(60, 200) }],
      sources: some({ ...link(SOUTH, 1), flow: [{ atSeconds: 0, value: between(-200, 200) }] }),
      parking: some({
        ...link(1, NORTH),
        right: { setback: 100, length: 400 },
        maneuversPerHour: 60,
        meanManeuverSeconds: 10,
      }),
    },
  });
}

export function randomFreeway({ between, pick, some }) {
  const lanes = between(2, 4);
  const [on, off] = [pick(6, 9), pick(1, 6, 9)];
  const section = (rest) => ({
    length: between(400, 2000),
    gradePercent: between(-3, 4),
    freeFlowMph: between(45, 70),
    ...rest,
  });
  const sections = [
    section({ trucks: pick(undefined, { rule: pick('biased', 'restricted'), lane: 1 }) }),
    section({ auxiliaryLanes: [acceleration(on, between(100, 400))] }),
    section({ auxiliaryLanes: off === 1 ? [] : [deceleration(off, between(100, 400))] }),
    section({ addsAndDrops: some({ kind: pick('add', 'drop'), lane: between(1, lanes), position: between(1, 390) }) }),
  ];
  const incident = {
    ...link(...pick([102, 103], [103, 104])),
    blockedLanes: [between(1, lanes)],
    position: between(0, 390),
    length: between(20, 500),
    startSeconds: between(0, 100),
    durationSeconds: between(30, 200),
  };
  return freeway(between(300, 2000) * lanes, sections, {
    lanes,
    on: [{ at: 102, lane: on, flow: between(0, 1200) }],
    off: [{ at: 104, lane: off, percent: between(0, 40) }],
    freeways: { incidents: some(incident) },
    run: { freewayStepsPerSecond: pick(1, 1, 2) },
    period: {
      meters: some({ node: 402, strategy: { kind: 'clockTime', headway: between(3, 8) } }),
      hovLanes: some({ ...link(103, 104), lanes: 1, side: pick('left', 'right'), exclusive: pick(true, false) }),
    },
  });
}

/** The same roads with `hcm` driving, some automated cars, and a given saturation flow and capacity where there is room for one. */
export function modernised(input: ScenarioInput): ScenarioInput {
  const copy: ScenarioInput = JSON.parse(JSON.stringify(input));
  for (const entry of copy.periods.flatMap(({ entries = [] }) => entries))
    entry.fleets = [{ name: 'automated', percent: 35 }];
  const street = copy.streets?.links?.find(({ length, receivers }) => length && receivers?.through);
  if (street) street.saturationFlows = { through: 2300 };
  const mainline = copy.freeways?.links?.findLast(({ length, kind }) => length && kind !== 'ramp');
  if (mainline) mainline.laneCapacity = 1700;
  return { ...copy, run: { ...copy.run, driving: 'hcm' }, fleets: [{ name: 'automated', automation: {} }] };
}
