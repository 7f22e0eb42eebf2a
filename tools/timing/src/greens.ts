// Mean greens under the model's traffic, against ActGreen.
import type { ActuatedSignal } from '@corsim/scenario';
import { nodesRunBy } from '@corsim/scenario/internal';
import { PhaseTotal, type RunView } from '@corsim/txd';
import { type Model, volumeAt } from './model.js';

export interface MeanGreen {
  node: number;
  phase: number;
  kind: 'pretimed' | 'coordinated' | 'other phases under coordination' | 'running free';
  synchro: number;
  /** Seconds a cycle. A skipped phase counts as 0, as it does in Synchro's mean. */
  ours: number;
}

export const greenAgrees = ({ synchro, ours }: MeanGreen): boolean =>
  Math.abs(ours - synchro) <= Math.max(3, 0.15 * synchro);

function kindOf({ file }: Model, { node, coordination }: ActuatedSignal, phase: number): MeanGreen['kind'] {
  if (!coordination) return 'running free';
  if (file.timeplans.number('Control Type', node) === 0) return 'pretimed';
  return coordination.phases?.includes(phase) ? 'coordinated' : 'other phases under coordination';
}

/** Of the signals that have counts, after a run. */
export function meanGreens(model: Model, run: RunView): MeanGreen[] {
  const { phases, seconds } = run.totals();
  const rows = new Map(run.description.phases.map(({ node, phase }, row) => [`${node} ${phase}`, row]));
  const counted = model.signals.filter((signal) => nodesRunBy(signal).some((node) => volumeAt(model.file, node) > 0));
  return counted.flatMap((signal) => {
    const { node, coordination } = signal;
    const total = (phase: number, column: number): number =>
      phases[rows.get(`${node} ${phase}`)! * PhaseTotal.width + column];
    // A free controller has as many cycles as its most served phase has greens.
    const cycles = coordination
      ? seconds / coordination.cycle
      : Math.max(1, ...signal.phases.map(({ id }) => total(id, PhaseTotal.greens)));
    return signal.phases.flatMap(({ id }) => {
      const synchro = model.file.phases.number('ActGreen', node, `D${id}`);
      const ours = total(id, PhaseTotal.greenSeconds) / cycles;
      return synchro === undefined ? [] : { node, phase: id, kind: kindOf(model, signal, id), synchro, ours };
    });
  });
}
