import type { Sign } from '@corsim/scenario';
import { GO, STOP, YIELD, type Controller } from './indications.js';

const SHOWN: Record<Sign, number> = { none: GO, yield: YIELD, stop: STOP };

export function signController(approaches: readonly number[], signs: readonly Sign[]): Controller {
  return {
    approaches,
    advance: (): boolean => false,
    show: (approach: number): number => SHOWN[signs[approach]],
    hasLeftArrow: (): boolean => false,
    amberSeconds: (): number => 0,
  };
}
