import type { TurnName } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import { FITTED } from '../fitted.js';
import { RED, SHOWN, type Controller } from './indications.js';

/** By upstream node and movement. */
export type Displays = Record<number, Partial<Record<TurnName, keyof typeof SHOWN>> | undefined>;

/** A signal that an extension has set. */
export function externalController(
  approaches: readonly number[],
  upNodes: readonly number[],
  displays: Displays,
): Controller {
  const shown = upNodes.map((upNode) =>
    TURNS.map((movement) => {
      const colour = displays[upNode]?.[movement];
      return colour ? SHOWN[colour] : RED;
    }),
  );
  return {
    approaches,
    advance: (): boolean => false,
    show: (approach, head): number => shown[approach][head],
    hasLeftArrow: (): boolean => false,
    amberSeconds: (): number => FITTED.assumedAmber,
  };
}
