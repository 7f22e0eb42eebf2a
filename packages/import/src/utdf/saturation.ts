// Saturation flows as the scenario takes them: cars an hour in one lane, before trucks and pedestrians.
import { type Column, isLeft, isRight } from './approaches.js';
import type { UtdfFile } from './file.js';

/** The flow at which `HeadwayFact` is 1. */
const BASE_FLOW = 1900;
/** The Highway Capacity Manual's factors for a turn lane, and for the uneven use of one to four lanes. */
const FACTORS = {
  left: { turn: 0.95, use: [1, 0.97, 0.94, 0.94] },
  through: { turn: 1, use: [1, 0.95, 0.91, 0.86] },
  right: { turn: 0.85, use: [1, 0.88, 0.76, 0.76] },
};

/** From the ideal flow, for a writer that leaves `SatFlow` out. `HeadwayFact` has the width, the grade and the area in it. */
function estimate({ lanes, network }: UtdfFile, node: number, { name, code, lanes: count }: Column): number {
  const factor = lanes.within('HeadwayFact', node, name, 0, 10);
  const ideal = lanes.within('IdealFlow', node, name, 0, 5000) || network.within('DefFlow', 0, 'DATA', 0, 5000);
  const { turn, use } = FACTORS[isLeft(code) ? 'left' : isRight(code) ? 'right' : 'through'];
  return (factor ? BASE_FLOW / factor : ideal || BASE_FLOW) * turn * use[Math.min(Math.max(count, 1), use.length) - 1];
}

/** Per cent of a movement. */
export function heavyPercentOf({ lanes, network }: UtdfFile, node: number, column: string): number {
  return lanes.within('HeavyVehicles', node, column, 0, 100) ?? 100 * (network.within('HV', 0, 'DATA', 0, 1) ?? 0);
}

/** Of each of the `laneCount` lanes that a group has in the scenario. Synchro counts a heavy vehicle as two cars, as the simulation does. */
export function saturationFlowOf(file: UtdfFile, node: number, group: Column, laneCount: number): number {
  const { lanes } = file;
  const given = group.lanes > 0 ? lanes.within('SatFlow', node, group.name, 0, 60_000) : undefined;
  const cars = given && (given / group.lanes) * (1 + heavyPercentOf(file, node, group.name) / 100);
  // Synchro's figure for a turn lane has its pedestrians in it, and the simulation has them on the crosswalk.
  const hasPedestrians = group.code !== 'T' && (lanes.number('Peds', node, group.name) ?? 0) > 0;
  const isTyped = lanes.text('SatFlow', node, group.name)?.startsWith('*');
  const flow = cars && (isTyped || !hasPedestrians) ? cars : Math.max(cars ?? 0, estimate(file, node, group));
  return Math.round(Math.max(300, Math.min(3000, (flow * Math.max(1, group.lanes)) / laneCount)));
}
