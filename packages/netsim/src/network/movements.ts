import type { Movement } from '@corsim/scenario';

export const LEFT = 0;
export const THROUGH = 1;
export const RIGHT = 2;
export const DIAGONAL = 3;

/** Tables by link or lane and movement are indexed `link * 4 + movement`. */
export const MOVEMENTS: readonly Movement[] = ['left', 'through', 'right', 'diagonal'];

/** In place of a receiving link: the movement leaves the network, or the streets. */
export const EXIT = -2;
export const INTERFACE = -3;
