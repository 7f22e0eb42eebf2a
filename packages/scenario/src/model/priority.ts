import type { Amount, Id, NodeNumber, PhaseNumber, Positive, PositiveCount, StreetLaneNumber } from './quantities.js';

/** A transit route that may ask a signal for priority. What it leaves out is as the signal's `priority` has it. */
export interface PriorityRoute {
  /** The route that may ask. @refersTo route */
  route: Id;
  /** How far before the stop line its request begins. If absent, as the signal has it. @title Check-in */
  checkIn?: Positive;
  /** How far before the stop line its request ends. If absent, as the signal has it. @title Check-out */
  checkOut?: Amount;
  /** The phase that it asks for. If absent, the one that serves its movement. @refersTo phase */
  phase?: PhaseNumber;
}

/** Transit signal priority: a longer or an earlier green for a bus or a tram. No phase is skipped for it. */
export interface TransitPriority {
  /** Those that may ask. If absent, every bus or rail route through the signal that does not preempt it. */
  routes?: PriorityRoute[];
  /** How far before the stop line, along the route, a request begins. It may lie links upstream. @title Check-in */
  checkIn: Positive;
  /** How far before the stop line it ends. @title Check-out */
  checkOut: Amount;
  /** A bus that has a stop to make between the two checks in as it leaves the stop. */
  afterStop: boolean;
  /** The most seconds for which a green is held; 0 for no green extension. @title Longest extension */
  maxExtension: Amount;
  /** The most seconds by which a green is brought forward; 0 for no early green. @title Most early green */
  maxEarlyGreen: Amount;
  /** Only for a bus that is at least so many seconds behind its schedule. @title Least lateness */
  minLateness?: Amount;
  /**
   * Only for one that is at least so many seconds behind the last of its route. With `minLateness`, either will do.
   * @title Least headway
   */
  minHeadway?: Amount;
  /** From the end of one grant until the next may begin. @title Lock-out */
  lockOutSeconds: Amount;
}

/** Makes a phase one that only a bus or a tram in one lane calls and uses. */
export interface QueueJump {
  /** The node from which the approach comes. @title Approach @refersTo approach */
  upNode: NodeNumber;
  /** For a controller of several nodes. If absent, the signal's own. @title At node */
  downNode?: NodeNumber;
  /** Buses make for it, and may go through from it even if it is a turn lane. A train keeps to its track. */
  lane: StreetLaneNumber;
  /** Of the zone in which a bus calls the phase, back from the stop line. */
  length: Positive;
  /** Those that use it. If absent, every bus or rail route on the approach. @refersTo route */
  routes?: Id[];
}

/** What a preemption may cut short as it begins, in seconds. What is absent is timed in full, as yellow and red always are. */
export interface PreemptionEntry {
  /** What a minimum green is cut to. If absent it is timed in full. @title Minimum green */
  minGreen?: Amount;
  /** What a walk is cut to. If absent it is timed in full. */
  walk?: Amount;
  /** What a flashing don't walk is cut to. If absent it is timed in full. */
  pedestrianClearance?: Amount;
}

/** A green that empties the track before a train comes. */
export interface TrackClearance {
  /**
   * By default, those of the approach that comes over the crossing. An empty list gives no track clearance.
   * @refersTo phase
   */
  phases?: PhaseNumber[];
  /** By default, the time that a queue back to the gate needs. @title Green */
  seconds?: Positive;
}

/** Takes a signal out of its plan. It has one cause: a `crossing`, `routes` or a `fleet`. */
export interface Preemption {
  /** A gated crossing or a drawbridge, from its warning until the road reopens. @refersTo crossing */
  crossing?: Id;
  /**
   * Transit routes, whose vehicles call it from check-in to the stop line.
   * @refersTo route
   * @minItems 1
   */
  routes?: Id[];
  /**
   * One of the scenario's own fleets, whose vehicles are emergency vehicles and call it from check-in.
   * @refersTo fleet
   */
  fleet?: string;
  /** With `routes` or `fleet`: only for those that come by this approach. @title Approach @refersTo approach */
  upNode?: NodeNumber;
  /** A lower number interrupts a higher. By default 1 for a crossing, 2 for routes and 3 for a fleet. */
  rank: PositiveCount;
  /** With `routes` or `fleet`: how far before the stop line the call begins. @title Check-in */
  checkIn?: Positive;
  /** From the call until the signal answers it. */
  delaySeconds: Amount;
  /** What the preemption may cut short as it begins. Yellow and red are always timed in full. */
  entry?: PreemptionEntry;
  /** A green that empties the track before a train comes. */
  trackClearance?: TrackClearance;
  /**
   * Held green while the call lasts; none for all red. By default, those that serve the vehicle's approach.
   * @refersTo phase
   */
  dwellPhases?: PhaseNumber[];
  /**
   * In place of `dwellPhases`: phases that go on taking turns, on their own calls. It is the default at a crossing,
   * for those that do not lead over it.
   * @refersTo phase
   */
  limitedService?: PhaseNumber[];
  /** The shortest time for which the dwell lasts. @title Least dwell */
  minDwell: Amount;
  /**
   * With `routes` or `fleet`: once it has kept a call waiting this long, it gives way until those that wait are
   * served.
   * @title Longest hold
   */
  maxSeconds?: Positive;
  /** Served first afterwards. By default, the phase that has waited longest. @refersTo phase */
  exitPhases?: PhaseNumber[];
}
