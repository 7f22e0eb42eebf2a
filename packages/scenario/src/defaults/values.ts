import type { Assignment } from '../model/assignment.js';
import type { Automation, ByMovement } from '../model/common.js';
import type { PedestrianPhase, Phase, PlanTransition } from '../model/control.js';
import type { FreewayLink, Surveillance } from '../model/freeways.js';
import type { About, RunControl } from '../model/run.js';
import type { Period } from '../model/scenario.js';
import type { IntersectionGeometry, StreetLink } from '../model/streets.js';

// The record table takes its defaults from here, so that a blank field and a missing member mean the same.

export const ABOUT: About = { title: [], user: '', agency: '', runId: 0 };

export const RUN: RunControl = {
  task: 'simulate',
  checkOnly: false,
  startClock: '00:00',
  intervalSeconds: 60,
  freewayStepsPerSecond: 1,
  warmUp: { mode: 'untilEquilibrium', maxSeconds: 900, requireEquilibrium: false },
  seeds: { headway: 97165909, vehicle: 67999630, traffic: 41456717 },
  entryHeadways: { distribution: 'constant', erlangShape: 1 },
  signalTransitionCycles: 0,
  reports: {
    everyIntervals: 0,
    intermediate: [],
    movements: false,
    listInput: true,
    echoNetwork: true,
    rateTables: false,
  },
};

export const STREET_LINK = {
  length: 0,
  gradePercent: 0,
  freeFlowMph: 30,
  startupLostTime: 2,
  dischargeHeadway: 1.8,
  dischargeDistribution: 1,
  rightTurnOnRed: true,
  pedestrians: 'none',
  receivers: {},
  alignment: { lane: 1, receivingLane: 1 },
  connections: [],
} satisfies Partial<StreetLink>;

export const GEOMETRY: IntersectionGeometry = {
  laneWidths: [12, 12, 12, 12, 12, 12, 12],
  stopLineSetback: 4,
  sightDistance: 1000,
};

export const FREEWAY_LINK = {
  kind: 'mainline',
  length: 0,
  throughLanes: 1,
  auxiliaryLanes: [],
  addsAndDrops: [],
  receivingLane: 1,
  barriers: [],
  gradePercent: 0,
  superelevationPercent: 0,
  curveRadius: 0,
  pavement: 'dryConcrete',
  freeFlowMph: 65,
  startupDelay: 1,
  sensitivityPercent: 100,
} satisfies Partial<FreewayLink>;

/** How far upstream drivers start to react, in feet. */
export const SIGN_DISTANCE = { exit: 2500, laneDrop: 1500, incident: 1500, merge: 1500, hov: 5280, trucks: 5280 };

export const ENTRY = { vehiclesPerHour: 0, truckPercent: 0, carpoolPercent: 0, hovViolatorPercent: 1 };

export const NO_TURNS: ByMovement = { left: 0, through: 0, right: 0, diagonal: 0 };

export const STREET_SENSOR = { setback: 0, length: 6, mode: 'presence' } as const;

export const PHASE = {
  detectors: [],
  passage: 2,
  yellow: 3,
  redClearance: 1,
  redRevert: 0,
  lock: 'none',
  recall: 'none',
  dualEntry: false,
  lastCarPassage: false,
  redRest: false,
  lag: false,
  lagPhaseHold: false,
  simultaneousGapOut: false,
  conditionalService: false,
  minConditionalService: 0,
  overlaps: [],
} satisfies Partial<Phase>;

export const PEDESTRIANS = {
  perHour: 0,
  headway: 0,
  startSeconds: 0,
  continuous: [],
  recall: false,
  restInWalk: false,
} satisfies Partial<PedestrianPhase>;

export const TRANSITION: PlanTransition = { method: 'shortWay', maxAddPercent: 20, maxSubtractPercent: 17 };

/** Those behind the Highway Capacity Manual's factors. The adaptive gap is fitted to them. */
export const AUTOMATION: Automation = {
  cooperative: true,
  adaptiveGap: 1.4,
  platoonGaps: [
    { seconds: 0.6, percent: 57 },
    { seconds: 0.7, percent: 24 },
    { seconds: 0.9, percent: 7 },
    { seconds: 1.1, percent: 12 },
  ],
  leaderGap: 2,
  platoonSize: 10,
};

export const QUEUE_OVERRIDE = { headway: 2 };

export const METER = { startSeconds: 0, updateSeconds: 60, detectors: [], external: false };

export const MIN_METER_RATE = 3;

export const ALINEA = { initialRate: 15, minRate: MIN_METER_RATE, gain: 1.17, targetOccupancyPercent: 20 };

export const SURVEILLANCE = {
  timing: 'offline',
  vehicleLength: 20,
  detectionSeconds: 60,
  algorithms: [],
  measureSeconds: 60,
  pointProcessing: false,
  estimateSections: false,
  estimationGain: 0.2,
} satisfies Partial<Surveillance>;

export const IMPEDANCE = { bpr: { a: 0.6, b: 4 }, davidson: { a: 0.4, b: 0.8 } };

export const ASSIGNMENT: Omit<Assignment, 'a' | 'b'> = {
  impedance: 'bpr',
  optimum: 'user',
  maxIterations: 5,
  tolerance: 0.001,
  lineSearchTolerance: 0.001,
  capacityIterations: 1,
  capacitySmoothingPercent: 0,
  serviceSaturationPercent: 62,
  incorporatedPercent: 0,
  centroids: [],
  prohibitions: [],
};

export const NO_CHANGES: Omit<Period, 'seconds'> = {
  entries: [],
  streetOperations: [],
  turns: [],
  conditionalTurns: [],
  turnMultipliers: [],
  interchangeTrips: [],
  sources: [],
  parking: [],
  controls: [],
  exits: [],
  exitMultipliers: [],
  freewayTrips: [],
  hovLanes: [],
  meters: [],
  busDwells: [],
  busHeadways: [],
  streetTrips: [],
};

/** Mainline traffic makes room once ramp traffic is slower than two thirds of the free-flow speed. */
export const anticipationMph = (freeFlowMph: number): number => Math.round((2 * freeFlowMph) / 3);
