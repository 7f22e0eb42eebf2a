import type { TurnName } from '@corsim/trf';
import { type Check, type Runner, within } from './check.js';
import { crossing, EAST, gapCapacity, type Leg, NORTH, SOUTH, twoPhases, WEST } from './crossing.js';

const BASE_FLOW = 1900;
/** More than any lane serves at these signals. */
const FULL = 2400;
const CYCLE = 90;

/** Vehicles an hour of green, for a movement that always has a queue. The manual's effective green is the one shown. */
function flowOf(run: Runner, turn: TurnName, leg: Leg, green: number): number {
  const legs = {
    [WEST]: { ...leg, flows: { [turn]: FULL }, rightTurnOnRed: false, opposingNode: undefined },
    [EAST]: {},
    [SOUTH]: {},
    [NORTH]: {},
  };
  const { whole } = run(crossing(legs, twoPhases(green, CYCLE - green - 10), 1800));
  return (2 * whole.streetMovement([WEST, 1], turn).Trips * CYCLE) / green;
}

/** The saturation flow is what 30 s more of green adds. */
function saturationCheck(
  group: string,
  name: string,
  manual: number,
  turn: TurnName,
  leg: Leg = {},
  share = 0.04,
): Check {
  return {
    group,
    targets: [within(name, manual, 'veh/h', share)],
    measure: (run) => [(50 * flowOf(run, turn, leg, 50) - 20 * flowOf(run, turn, leg, 20)) / 30],
  };
}

function heavyCheck(truckPercent: number, gradePercent: number): Check {
  const factor =
    gradePercent < 0
      ? 100 - 0.79 * truckPercent - 2.07 * gradePercent
      : 100 - 0.78 * truckPercent - 0.31 * gradePercent ** 2;
  const name = `${truckPercent}% trucks, ${gradePercent}% grade`;
  return saturationCheck('Saturation flow', name, (BASE_FLOW * factor) / 100, 'through', {
    truckPercent,
    gradePercent,
  });
}

const greenCheck = (green: number): Check => ({
  group: 'Flow for each hour of green',
  targets: [within(`${green} s of green`, BASE_FLOW, 'veh/h', 0.04)],
  measure: (run) => [flowOf(run, 'through', {}, green)],
});

/** The green that is left once a lane's queue has cleared. */
const unsaturated = (green: number, flow: number): number =>
  Math.max(0, (green - (flow / BASE_FLOW) * CYCLE) / (1 - flow / BASE_FLOW));

function permittedCheck(opposing: number): Check {
  const green = 50;
  const manual = (gapCapacity(opposing, 4.5, 2.5) * unsaturated(green, opposing) + 2 * 3600) / CYCLE;
  const legs = {
    [WEST]: { flows: { left: FULL } },
    [EAST]: { flows: { through: opposing } },
    [SOUTH]: {},
    [NORTH]: {},
  };
  return {
    group: 'Permitted left',
    x: opposing,
    targets: [within(`against ${opposing} veh/h`, manual, 'veh/h', 0.15, 30)],
    measure: (run) => [run(crossing(legs, twoPhases(green, 30))).whole.streetMovement([WEST, 1], 'left').Trips],
  };
}

/** What turning on red adds: a minor right turn's capacity, once the main road's queue has cleared. */
function onRedCheck(conflicting: number): Check {
  const green = 65;
  const manual = (gapCapacity(conflicting, 6.2, 3.3) * unsaturated(green, conflicting)) / CYCLE;
  function served(run: Runner, rightTurnOnRed: boolean): number {
    const legs = {
      [WEST]: { flows: { through: conflicting } },
      [EAST]: {},
      [SOUTH]: { flows: { right: FULL }, rightTurnOnRed },
      [NORTH]: {},
    };
    return run(crossing(legs, twoPhases(green, 15))).whole.streetMovement([SOUTH, 1], 'right').Trips;
  }
  return {
    group: 'Right turn on red',
    x: conflicting,
    targets: [within(`against ${conflicting} veh/h`, manual, 'veh/h', 0.15, 30)],
    measure: (run) => [served(run, true) - served(run, false)],
  };
}

export const SIGNAL_CHECKS: Check[] = [
  ...[
    [0, 0],
    [10, 0],
    [30, 0],
    [0, 6],
    [20, 4],
    [10, -4],
  ].map(([trucks, grade]) => heavyCheck(trucks, grade)),
  saturationCheck('Saturation flow', 'protected left', BASE_FLOW / 1.05, 'left'),
  saturationCheck('Saturation flow', 'right', BASE_FLOW / 1.18, 'right'),
  ...[20, 50].map(greenCheck),
  ...[200, 400, 600, 900].map(permittedCheck),
  ...[300, 600, 900, 1200].map(onRedCheck),
];

/** The manual's delay at an isolated pretimed signal, over an hour at a share `load` of its capacity. */
function delayCheck(load: number): Check {
  const green = 40;
  const capacity = (BASE_FLOW * green) / CYCLE;
  const uniform = (0.5 * CYCLE * (1 - green / CYCLE) ** 2) / (1 - (load * green) / CYCLE);
  const manual = uniform + 900 * (load - 1 + Math.sqrt((load - 1) ** 2 + (4 * load) / capacity));
  const legs = { [WEST]: { flows: { through: load * capacity } }, [EAST]: {}, [SOUTH]: {}, [NORTH]: {} };
  return {
    group: 'Delay at a signal',
    targets: [within(`${100 * load}% of capacity`, manual, 's', 0.2, 2)],
    measure: (run) => [run(crossing(legs, twoPhases(green, 40))).whole.streetLink([WEST, 1]).DelayControlPerVehicle],
  };
}

export const DELAY_CHECKS: Check[] = [0.5, 0.7, 0.9].map(delayCheck);

export const GIVEN_FLOW_CHECKS: Check[] = (['through', 'left', 'right'] as const).flatMap((turn) =>
  [1500, 2000, 2500].map((flow) =>
    saturationCheck(
      'Given saturation flow',
      `${turn} at ${flow}`,
      flow,
      turn,
      { saturationFlows: { [turn]: flow } },
      0.03,
    ),
  ),
);
