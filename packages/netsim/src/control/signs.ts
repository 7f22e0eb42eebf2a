import type { NodeControl, Roundabout, Sign } from '@corsim/scenario';
import { GO, STOP, YIELD, type Controller } from './indications.js';

export const SHOWN_BY_SIGN: Record<Sign, number> = { none: GO, yield: YIELD, stop: STOP };

export type ShownControl = Exclude<NodeControl, Roundabout>;

/** To its drivers, a roundabout is a yield sign on every approach. */
export function asShown(control: NodeControl): ShownControl {
  if (control.kind !== 'roundabout') return control;
  const approaches = control.approaches.map(({ upNode }) => ({ upNode, sign: 'yield' as const }));
  return { kind: 'signs', node: control.node, approaches };
}

export function signController(approaches: readonly number[], signs: readonly Sign[]): Controller {
  return {
    approaches,
    advance: (): boolean => false,
    show: (approach: number): number => SHOWN_BY_SIGN[signs[approach]],
    hasLeftArrow: (): boolean => false,
    amberSeconds: (): number => 0,
  };
}
