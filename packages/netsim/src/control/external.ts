import type { Movement } from '@corsim/scenario';
import { MOVEMENTS } from '../network/movements.js';
import { RED, SHOWN, type Controller } from './indications.js';

/** By upstream node and movement. */
export type Displays = Record<number, Partial<Record<Movement, keyof typeof SHOWN>> | undefined>;

/** Drivers cannot know how long an extension's amber will last, and take it to be a usual one. */
const ASSUMED_AMBER = 3;

/** A signal that an extension has set. */
export function externalController(
  approaches: readonly number[],
  upNodes: readonly number[],
  displays: Displays,
): Controller {
  const shown = upNodes.map((upNode) =>
    MOVEMENTS.map((movement) => {
      const colour = displays[upNode]?.[movement];
      return colour ? SHOWN[colour] : RED;
    }),
  );
  return {
    approaches,
    advance: (): boolean => false,
    show: (approach, movement): number => shown[approach][movement],
    hasLeftArrow: (): boolean => false,
    amberSeconds: (): number => ASSUMED_AMBER,
  };
}
