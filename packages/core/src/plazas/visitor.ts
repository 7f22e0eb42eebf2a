import type { Service } from '@corsim/scenario/internal';
import { NONE } from '../units.js';

/** What a driver has to do at a plaza. */
export interface Errand {
  /** The open booths that would serve it, from 0. */
  booths: readonly number[];
  /** `open`: it may keep to the open road, and would rather. `either`: it drives on if it cannot get in. */
  way: 'booth' | 'open' | 'either';
  /** Absent for a driver whom the plaza does not concern. */
  service?: Service;
  /** Its payment's place among the plaza's, or NONE. */
  payment: number;
}

export const NO_ERRAND: Errand = { booths: [], way: 'open', payment: NONE };

/** A vehicle from when it passes a plaza's signs until it is past the plaza. Times are the clock's. */
export class Visitor {
  /** Of its front on the plaza's link, which is below 0 before that. */
  position = 0;
  /** Where it will be after this step's move, and how fast. For one that is on the road these are forecasts. */
  nextPosition = 0;
  nextSpeed = 0;
  /** The road's lane that it is in, has left or will join, from 0 on the right. */
  slot = 0;
  /** The offsets of its path where the fan is closed, and where it is open. */
  narrow = 0;
  wide = 0;
  /** The booth that it has chosen, from 0. */
  booth = NONE;
  /** Its own service time, once it has chosen. */
  seconds = 0;
  /** Whether it is in a lane that leads to the booths, and means to use one. */
  isStopping = false;
  /** Whether a station that closes when it is full has room for it. */
  isAdmitted = false;
  isQueued = false;
  /** Whether it has left its lane, and whether it is past its booth. */
  isInside = false;
  isServed = false;
  /** When it would have reached its booth with nobody else about, and when it could have from the start of the storage. */
  aloneAt: number | undefined;
  readyAt: number | undefined;
  /** When it may pass the booth, once its turn has come. */
  goesAt: number | undefined;
  /** The vehicle that set its last speed, or NONE. */
  blocker = NONE;
  /** The last step in which it was on the approach. */
  seenAt = 0;
  /** Where it was first seen: at the signs, or where its road begins if that is nearer. */
  seenFrom = 0;

  constructor(
    readonly vehicle: number,
    readonly id: number,
    public errand: Errand,
  ) {}
}
