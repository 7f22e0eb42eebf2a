import type { NodeControl } from '@corsim/scenario';

/** Stands for the cycle at a sign or a free-running signal. */
export const USUAL_CYCLE_SECONDS = 120;

/** 0 where there is no fixed cycle. */
export function cycleOf(control: NodeControl): number {
  if (control.kind === 'pretimed') return control.intervals.reduce((sum, { seconds }) => sum + seconds, 0);
  return (control.kind === 'actuated' && control.coordination?.cycle) || 0;
}

export const isControlled = (control: NodeControl): boolean =>
  control.kind !== 'signs' || control.approaches.some(({ sign }) => sign !== 'none');
