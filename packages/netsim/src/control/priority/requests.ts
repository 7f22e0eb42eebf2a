import type { Preemption } from '@corsim/scenario';

/** A bus or a tram that has checked in and may have priority. Sets of phases are bit masks. */
export interface BusRequest {
  /** The phases that would let it go. */
  phases: number;
  /** The soonest that it could check out. */
  secondsAway: number;
  /** It has had an extension or an early green, and so a lock-out does not apply to it. */
  isGranted: boolean;
  hasHadEarlyGreen: boolean;
  metLockOut: boolean;
}

/** What a preemption shows, with its defaults worked out. */
export interface PreemptionPlan {
  settings: Preemption;
  /** 0 for no track clearance. */
  trackPhases: number;
  trackSeconds: number;
  /** The phases that take turns in the dwell; 0 if it holds those of its call. */
  limitedService: number;
}

/** A crossing that calls a preemption, or the vehicles of one approach that do. */
export interface PreemptionCall {
  plan: PreemptionPlan;
  dwellPhases: number;
  /** The crossing has given its advance warning, and traffic may still come onto the track. */
  isTrackOpen: boolean;
}

/** What a controller is asked for in one second, beside its detectors. Each list is in order of arrival. */
export interface SignalRequests {
  buses: BusRequest[];
  preemptions: PreemptionCall[];
  /** The queue-jump phases that have a bus in their zone. */
  queueJumps: number;
}

export const noRequests = (): SignalRequests => ({ buses: [], preemptions: [], queueJumps: 0 });
