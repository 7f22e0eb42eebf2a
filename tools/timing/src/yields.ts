// The end of each green with every phase called, against Yield.
import { Simulation } from '@corsim/engine';
import type { ActuatedSignal, Scenario } from '@corsim/scenario';
import { PhaseTotal } from '@corsim/txd';
import type { Model } from './model.js';

export interface GreenEnd {
  node: number;
  phase: number;
  /** The worst of its greens' seconds after `Yield`. Undefined if it has none that ends. */
  late: number | undefined;
}

export const endAgrees = ({ late }: GreenEnd): boolean => late !== undefined && Math.abs(late) <= 1;

/** Greens are timed from the end of the second cycle to that of the fifth. */
const [SETTLING_CYCLES, CYCLES] = [2, 5];

/** Every phase on maximum recall, and no traffic on wheels or on foot. The run starts at system zero. */
function everyPhaseCalled(model: Model, seconds: number): Scenario {
  const scenario = structuredClone(model.scenario);
  const [period] = scenario.periods;
  for (const control of period.controls) {
    for (const phase of control.kind === 'actuated' ? control.phases : []) {
      phase.recall = 'max';
      if (phase.pedestrians) Object.assign(phase.pedestrians, { perHour: 0, recall: false, restInWalk: false });
    }
  }
  for (const entry of period.entries) entry.vehiclesPerHour = 0;
  scenario.periods = [{ ...period, seconds: 900 * Math.ceil(seconds / 900), sources: [], crosswalks: [] }];
  scenario.run.warmUp.mode = 'none';
  return scenario;
}

/** By node and phase, the moments at which it turned yellow. */
function yellowTimes(scenario: Scenario): Map<string, number[]> {
  const run = new Simulation(scenario);
  const times = run.description.phases.map((): number[] => []);
  let before = run.totals().phases.slice();
  while (run.step()) {
    const { phases } = run.totals();
    const gain = (row: number, column: number): number =>
      phases[row * PhaseTotal.width + column] - before[row * PhaseTotal.width + column];
    times.forEach((ends, row) => {
      const ended = gain(row, PhaseTotal.gapOuts) + gain(row, PhaseTotal.maxOuts) + gain(row, PhaseTotal.forceOffs);
      // A step shows what the controller had come to as it began.
      if (ended > 0) ends.push(run.time - 2 + gain(row, PhaseTotal.greenSeconds));
    });
    before = phases.slice();
  }
  return new Map(run.description.phases.map(({ node, phase }, row) => [`${node} ${phase}`, times[row]]));
}

/** A free controller keeps to no clock, so its greens are timed from the end of its first phase. */
export function greenEnds(model: Model): GreenEnd[] {
  const { timeplans, phases } = model.file;
  const cycleOf = ({ node }: ActuatedSignal): number => timeplans.number('Cycle Length', node) ?? 0;
  const signals = model.signals.filter((signal) => cycleOf(signal) > 0 && phases.row('Yield', signal.node));
  if (signals.length === 0) return [];
  const times = yellowTimes(everyPhaseCalled(model, CYCLES * Math.max(...signals.map(cycleOf))));
  return signals.flatMap((signal) => {
    const { node } = signal;
    const cycle = cycleOf(signal);
    const lateness = signal.phases.flatMap(({ id }) => {
      const due = phases.number('Yield', node, `D${id}`);
      const ends = times.get(`${node} ${id}`)!.filter((at) => at >= SETTLING_CYCLES * cycle && at < CYCLES * cycle);
      return due === undefined ? [] : { phase: id, after: ends.map((at) => at - due) };
    });
    const zero = signal.coordination ? 0 : (lateness.flatMap(({ after }) => after).at(0) ?? 0);
    return lateness.map(({ phase, after }) => {
      const errors = after.map((late) => late - zero - cycle * Math.round((late - zero) / cycle));
      return { node, phase, late: errors.sort((a, b) => Math.abs(b) - Math.abs(a)).at(0) };
    });
  });
}
