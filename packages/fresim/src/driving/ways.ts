import type { Driving } from '@corsim/scenario';

/** What a way of driving decides on the freeways, beside the defaults of a scenario's members. */
export interface FreewayDriving {
  /** Shares of its desired speed below which a driver is in a queue, and above which it has left that behind. */
  readonly queuedShare: number;
  readonly recoveredShare: number;
  /** The factor on its sensitivity meanwhile, which sets what a queue discharges. */
  readonly queueSpacing: number;
  /** The factor on the sensitivity of a truck or a bus. */
  readonly heavySpacing: number;
  /** ft/s² at which a driver who is too close, but not closing, drops back. */
  readonly relaxation: number;
  /** Seconds in which a driver would open a whole time gap after a lane change; 0 where it brakes for that at once. */
  readonly settlingSeconds: number;
  /** A vehicle waits at an entry rather than come in below this share of the speed ahead. */
  readonly entrySpeedShare: number;
  /** The factor on the time gap with which a driver enters. It sets what an entry can bring to a basic segment. */
  readonly entrySpacing: number;
  /** Whether a driver who has not reached a lane for its exit stops and waits for one. */
  readonly waitsForExit: boolean;
  /** Whether a lane closure that is given no capacity has the manual's for a work zone. */
  readonly hasWorkZones: boolean;
}

/** The numbers are fitted: the first as `fitted.ts` says, and the second to the Highway Capacity Manual's capacities. */
export const FREEWAY_DRIVING: Record<Driving, FreewayDriving> = {
  corsim: {
    queuedShare: 0.45,
    recoveredShare: 0.85,
    queueSpacing: 1.2,
    heavySpacing: 1,
    relaxation: 1,
    settlingSeconds: 0,
    entrySpeedShare: 0.9,
    entrySpacing: 1,
    waitsForExit: false,
    hasWorkZones: false,
  },
  hcm: {
    queuedShare: 0.27,
    recoveredShare: 0.93,
    queueSpacing: 1.175,
    heavySpacing: 1.7,
    relaxation: 1.7,
    settlingSeconds: 80,
    entrySpeedShare: 1,
    entrySpacing: 1.07,
    waitsForExit: true,
    hasWorkZones: true,
  },
};
