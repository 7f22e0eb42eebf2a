import type { ActuatedSignalInput, PhaseInput, ScenarioInput, ServedMovements, TurnName } from '@corsim/scenario';
import { link } from './running.js';
import { EAST, NORTH, SOUTH, street, WEST } from './street-builders.js';

export const from = (upNode: number, ...movements: TurnName[]): ServedMovements => ({ upNode, movements });
export const allFrom = (upNode: number): ServedMovements => from(upNode, 'left', 'through', 'right');

/** On maximum recall, with the default 3 s of yellow and 1 s of red. */
export function fixed(id: number, maxGreen: number, serves: ServedMovements[], rest?: Partial<PhaseInput>): PhaseInput {
  return { id, serves, minGreen: 4, maxGreen, recall: 'max', ...rest };
}

/** For `crossroads`: east-west in phase 2 and north-south in phase 4, in a cycle of 60 s. */
export function twoStages(main?: Partial<PhaseInput>, rest?: Partial<ActuatedSignalInput>): ActuatedSignalInput {
  const phases = [fixed(2, 26, [allFrom(WEST), allFrom(EAST)], main), fixed(4, 26, [allFrom(SOUTH), allFrom(NORTH)])];
  return { kind: 'actuated', node: 1, phases, ...rest };
}

/** A street whose stop lines at nodes 2 and 3, 220 ft apart, have one controller, which holds both in phase 4. */
export function twoStopLines(flow: number, rest?: Partial<ActuatedSignalInput>): ScenarioInput {
  const serves = [from(1, 'through'), { ...link(2, 3), movements: ['through' as const] }];
  const phases = [fixed(2, 26, serves), fixed(4, 26, [])];
  const controls = [{ kind: 'actuated' as const, node: 2, phases, ...rest }];
  return street(flow, [{}, { length: 220 }, {}], { period: { controls, seconds: 900 } });
}
