import type { ActuatedSignalInput, PeriodInput, PhaseInput, ScenarioInput, TransitInput } from '@corsim/scenario';
import { run } from './running.js';
import { crossroads, EAST, type Leg, NORTH, SOUTH, WEST } from './street-builders.js';

export const [CYCLE, MAIN_GREEN] = [90, 40];

export function fixedPhase(id: number, upNode: number, rest: Partial<PhaseInput> = {}): PhaseInput {
  const serves = [{ upNode, movements: ['left' as const, 'through' as const, 'right' as const] }];
  return { id, serves, minGreen: 10, maxGreen: 40, yellow: 4, redClearance: 1, recall: 'max', ...rest };
}

/** For `crossroads`: east-west is green from 0 to 40 s of each cycle, and north-south from 45 to 85 s. */
export function fixedTime(rest: Partial<ActuatedSignalInput> = {}): ActuatedSignalInput {
  const phases = [fixedPhase(2, WEST), fixedPhase(6, EAST), fixedPhase(4, SOUTH), fixedPhase(8, NORTH)];
  const splits = phases.map(({ id }) => ({ phase: id, seconds: CYCLE / 2 }));
  return { kind: 'actuated', node: 1, phases, coordination: { cycle: CYCLE, splits }, ...rest };
}

/** Route 1 runs east through `crossroads`, and route 2 north. */
export const ROUTES = [
  { id: 1, nodes: [8000 + WEST, WEST, 1, EAST, 8000 + EAST] },
  { id: 2, nodes: [8000 + SOUTH, SOUTH, 1, NORTH, 8000 + NORTH] },
];

export interface BusCase {
  legs?: Record<number, Leg>;
  transit?: TransitInput;
  period?: Partial<PeriodInput>;
  run?: ScenarioInput['run'];
  later?: PeriodInput[];
}

/** With no warm-up, and by default a bus east every 277 s, which comes to every part of the cycle in turn. */
export function withBuses(
  signal: ActuatedSignalInput,
  { legs = {}, transit, period, run, later }: BusCase = {},
): ScenarioInput {
  return crossroads(legs, signal, {
    run: { warmUp: { mode: 'none' }, ...run },
    transit: { routes: [ROUTES[0]], ...transit },
    period: { busHeadways: [{ route: 1, seconds: 277 }], ...period },
    later,
  });
}

export const seeded = (seed: number) => ({ seeds: { headway: seed, vehicle: 100 + seed, traffic: 200 + seed } });

/** When each approach's through movement was green, as 'start-end', and each state of the signal likewise. */
export function greensOf(input: ScenarioInput) {
  const greens: Record<number, string[]> = {};
  const states: Record<string, string[]> = {};
  const note = (spans: string[], second: number) => {
    const [start, end] = spans.at(-1)?.split('-') ?? [];
    if (Number(end) === second) spans[spans.length - 1] = `${start}-${second + 1}`;
    else spans.push(`${second}-${second + 1}`);
  };
  const outcome = run(input, (view) => {
    const { signals, priorities = [] } = view.frame();
    for (const { link, indications } of signals)
      if (indications[1] === 'go') note((greens[view.description.links[link].upNode] ??= []), view.time - 1);
    if (priorities[0]?.state) note((states[priorities[0].state] ??= []), view.time - 1);
  });
  return { ...outcome, greens, states };
}
