import { LIMITS } from '../limits.js';
import { PAYMENTS } from '../network/tolls.js';
import { TURNS } from '../network/turns.js';

/** The usual values of a number. */
export interface Range {
  min: number;
  max: number;
  unit: string;
  /** A .trf file codes the number times this, which is what its users may type in JSON too. */
  scale: number;
  /** 0 is usual too, and stands for none. */
  orZero?: boolean;
}

/** Shaped like a scenario. A list has the ranges of its items, and a member that the schema bounds closely needs none. */
export interface Ranges {
  [member: string]: Range | Ranges;
}

export const isRange = (node: Range | Ranges): node is Range => typeof node.unit === 'string';

const range = (min: number, max: number, unit = '', scale = 1): Range => ({ min, max, unit, scale });

const orZero = (usual: Range): Range => ({ ...usual, orZero: true });

const byTurn = (usual: Range | Ranges): Ranges => Object.fromEntries(TURNS.map((name) => [name, usual]));

// JSON is meant to hold longer runs, longer links and heavier flows than fit a record's columns.
const TIME = range(0, LIMITS.seconds, 's');
const STREET_FEET = range(0, 26_400, 'ft');
const CHECK_POINTS = { checkIn: range(20, 5280, 'ft'), checkOut: range(0, 500, 'ft') };
const FREEWAY_FEET = range(0, 99_999, 'ft');
const FLOW = range(0, 20_000, 'veh/h');
/** A turn's weight may be a day's count. */
const WEIGHT = range(0, 400_000);
const SHARES = byTurn(WEIGHT);
/** State plane coordinates run to tens of millions of feet. */
const COORDINATE = range(-99_999_999, 99_999_999, 'ft');
const POINT = { x: COORDINATE, y: COORDINATE };
const PAYERS = Object.fromEntries(PAYMENTS.map((payment) => [payment, WEIGHT]));
const SERVICE = { seconds: range(2, 600, 's'), deviation: range(0, 600, 's') };
const TOLL_SERVICE = { seconds: range(2, 120, 's'), truckSeconds: range(2, 300, 's'), deviation: range(0, 120, 's') };
const PLAZA = {
  position: FREEWAY_FEET,
  storageLength: range(80, 5000, 'ft'),
  taperLength: range(100, 3000, 'ft'),
  mergeLength: range(100, 3000, 'ft'),
  signDistance: range(200, 15_840, 'ft'),
};
const PARKING_ZONE = { setback: range(0, 1000, 'ft'), length: range(0, 2000, 'ft') };

/** Otherwise they are those of CORSIM's records, so that a .trf file and JSON are warned of the same values. */
export const USUAL_RANGES: Ranges = {
  about: { date: { year: range(0, 9999), month: orZero(range(1, 12)), day: orZero(range(1, 31)) } },
  run: {
    intervalSeconds: range(1, 200, 's'),
    warmUp: { maxSeconds: range(0, 599_940, 's') },
    entryHeadways: { erlangShape: range(1, 9) },
    reports: {
      everyIntervals: range(0, 9999),
      intermediate: { startSeconds: TIME, durationSeconds: TIME, spacingSeconds: TIME },
    },
  },
  streets: {
    links: {
      gradePercent: range(-9, 9, '%'),
      startupLostTime: range(0.5, 9.9, 's', 10),
      dischargeHeadway: range(1.4, 9.9, 's', 10),
      length: orZero(range(50, 26_400, 'ft')),
      freeFlowMph: orZero(range(1, 65, 'mph')),
      leftPocket: { length: range(20, 1000, 'ft') },
      rightPocket: { length: range(20, 1000, 'ft') },
      channelizedRight: { radius: range(15, 500, 'ft') },
      geometry: {
        laneWidths: range(8, 15, 'ft'),
        stopLineSetback: range(4, 30, 'ft'),
        sightDistance: range(50, 5000, 'ft'),
        bearing: range(0, 360, 'degrees'),
      },
    },
    vehicleTypes: {
      length: range(10, 125, 'ft'),
      headwayPercent: range(50, 500, '%'),
      occupancy: range(1, 99.99, 'persons', 100),
    },
    behaviour: {
      jumperPercents: range(0, 100, '%'),
      leftTurnSpeed: range(0, 44, 'ft/s'),
      rightTurnSpeed: range(0, 26, 'ft/s'),
      nearSideGaps: range(1.5, 7.5, 's', 10),
      farSideExtraGaps: range(1, 7.5, 's', 10),
      amberDecelerations: range(2, 30, 'ft/s²'),
      freeFlowPercents: range(0, 1000, '%'),
      shortEventPercents: range(0, 1000, '%'),
      leftTurnGaps: range(1, 10, 's', 10),
      rightTurnGaps: range(1, 10, 's', 10),
      weakPedestrianDelays: range(0, 50, 's'),
      strongPedestrianDelays: range(0, 50, 's'),
      strongPedestrianSeconds: range(0, 9999, 's'),
      dwellPercents: range(0, 1000, '%'),
      dischargeDistributions: { lostTimePercents: range(0, 1000, '%'), headwayPercents: range(0, 1000, '%') },
      laneChanging: {
        durationSeconds: range(1, 8, 's'),
        reactionSeconds: range(0.1, 3, 's', 10),
        successiveChangeSeconds: range(0, 60, 's', 10),
        minDeceleration: range(1, 10, 'ft/s²'),
        mandatoryDecelerationRange: range(5, 15, 'ft/s²'),
        discretionaryDecelerationRange: range(5, 15, 'ft/s²'),
        leaderPanicDeceleration: range(10, 15, 'ft/s²'),
        followerPanicDeceleration: range(10, 15, 'ft/s²'),
        driverTypeFactor: range(15, 50),
        urgencyThreshold: range(0, 0.5, '', 10),
        safetyFactor: range(0.6, 1, '', 10),
        cooperativePercent: range(0, 100, '%'),
        minHeadway: range(0.1, 3, 's', 10),
        maxHeadway: range(3, 10, 's', 10),
        lookAheadDistance: range(50, 2500, 'ft'),
        lookAheadPercents: range(0, 1000, '%'),
      },
    },
    detectors: { setback: range(0, 9999.9, 'ft', 10), length: range(0, 999.9, 'ft', 10) },
    medians: { width: range(2, 150, 'ft') },
    shortEvents: { perHour: range(8, 9999, 'events/h'), meanSeconds: range(1, 60, 's') },
    crossings: {
      position: range(0, 99_999, 'ft'),
      width: range(15, 3000, 'ft'),
      alsoCloses: { position: range(0, 99_999, 'ft') },
      warningSeconds: range(5, 180, 's'),
      advanceSeconds: range(0, 120, 's'),
      closures: {
        atSeconds: TIME,
        headway: range(60, 86_400, 's'),
        offset: TIME,
        perHour: range(0, 60, 'closures/h'),
        closedSeconds: range(15, 3600, 's'),
        trainLength: range(40, 20_000, 'ft'),
        trainMph: range(3, 125, 'mph'),
      },
    },
    longEvents: { startSeconds: TIME, durationSeconds: TIME, position: STREET_FEET, length: STREET_FEET },
  },
  freeways: {
    links: {
      gradePercent: range(-9, 10, '%'),
      superelevationPercent: range(0, 12, '%'),
      startupDelay: range(0, 6, 's', 10),
      freeFlowMph: range(0, 75, 'mph'),
      sensitivityPercent: range(0, 1000, '%'),
      length: FREEWAY_FEET,
      curveRadius: FREEWAY_FEET,
      dataStation: FREEWAY_FEET,
      auxiliaryLanes: { length: FREEWAY_FEET },
      addsAndDrops: { position: FREEWAY_FEET, signDistance: FREEWAY_FEET },
      offRamp: { signDistance: FREEWAY_FEET, hovSignDistance: FREEWAY_FEET },
      trucks: { signDistance: FREEWAY_FEET },
      anticipation: { belowMph: range(0, 9999, 'mph'), distance: range(0, 9999, 'ft') },
    },
    vehicleTypes: {
      length: range(10, 125, 'ft'),
      jerkLimit: range(0, 999.9, 'ft/s³', 10),
      emergencyDeceleration: range(1, 20, 'ft/s²', 10),
      normalDeceleration: range(1, 20, 'ft/s²', 10),
      occupancy: range(1, 99.99, 'persons', 100),
    },
    behaviour: {
      freeFlowPercents: range(0, 1000, '%'),
      accelerationLag: range(0, 0.9, 's', 10),
      decelerationLag: range(0, 0.9, 's', 10),
      laneChangeSeconds: range(0, 60, 's', 10),
      minEntryHeadway: range(0, 60, 's', 10),
      gapAcceptance: range(1, 6),
      yieldingPercent: range(0, 100, '%'),
      discretionaryMultiplier: range(0, 1, '', 10),
      advantageThreshold: range(0, 1, '', 10),
      hovUsePercent: range(0, 100, '%'),
      leaderDeceleration: range(1, 20, 'ft/s²', 10),
      pittConstant: range(3, 10, 'ft'),
      sensitivities: range(0, 9.99, 's', 100),
      friction: {
        dryConcrete: range(0, 1, '', 100),
        wetConcrete: range(0, 1, '', 100),
        dryAsphalt: range(0, 1, '', 100),
        wetAsphalt: range(0, 1, '', 100),
      },
      gravityTolerance: range(0, 1),
    },
    detectors: { length: range(0, 50, 'ft'), separation: range(0, 9999, 'ft'), position: FREEWAY_FEET },
    incidents: {
      position: FREEWAY_FEET,
      length: FREEWAY_FEET,
      rubberneckPercent: range(0, 99, '%'),
      signDistance: FREEWAY_FEET,
      startSeconds: TIME,
      durationSeconds: TIME,
    },
    surveillance: {
      pollingRate: range(0, 9999, 'polls/s'),
      vehicleLength: range(10, 125, 'ft'),
      detectionSeconds: range(0, 9999, 's'),
      measureSeconds: range(0, 9999, 's'),
      algorithms: { parameters: range(-9_999_999, 99_999_999) },
    },
  },
  transit: {
    routes: {
      schedule: { seconds: range(0, 14_400, 's') },
      rail: {
        length: range(40, 450, 'ft'),
        occupancy: range(1, 1000, 'persons'),
        mph: range(5, 65, 'mph'),
        acceleration: range(2, 6, 'ft/s²'),
        deceleration: range(2, 8, 'ft/s²'),
      },
    },
    stations: { capacity: range(1, 6, 'buses'), setback: STREET_FEET },
  },
  performance: {
    maxAcceleration: range(-9.99, 99.99, 'ft/s²', 100),
    gradeAcceleration: range(-9.99, 99.99, 'ft/s²', 100),
    gradeFuel: range(-9.99, 99.99, 'ft/s²', 100),
  },
  environment: { rates: { rates: range(0, 9.999) } },
  assignment: {
    tolerance: range(0, 1, '', 1000),
    maxIterations: range(1, 9999),
    a: range(0, 99.99, '', 100),
    b: range(0, 20, '', 10),
    capacitySmoothingPercent: range(0, 100, '%'),
    capacityIterations: range(1, 9999),
    lineSearchTolerance: range(0, 1, '', 1000),
    serviceSaturationPercent: range(0, 100, '%'),
    incorporatedPercent: range(0, 100, '%'),
    relativeGap: range(0, 1),
  },
  tollPlazas: {
    ...PLAZA,
    shares: PAYERS,
    truckShares: PAYERS,
    service: Object.fromEntries(PAYMENTS.map((payment) => [payment, TOLL_SERVICE])),
  },
  weighStations: { ...PLAZA, service: SERVICE },
  periods: {
    seconds: range(10, LIMITS.seconds, 's'),
    entries: { vehiclesPerHour: FLOW, profile: { points: { atSeconds: TIME, value: WEIGHT } } },
    turns: { shares: SHARES, profile: { atSeconds: TIME, shares: SHARES } },
    conditionalTurns: { after: byTurn(SHARES) },
    turnMultipliers: { percents: byTurn(range(0, 9999, '%')) },
    sources: { position: STREET_FEET, flow: { atSeconds: TIME, value: range(-9999, 9999, 'veh/h') } },
    crosswalks: { pedestriansPerHour: range(0, 5000, 'pedestrians/h') },
    parking: {
      maneuversPerHour: orZero(range(15, 3600, 'maneuvers/h')),
      meanManeuverSeconds: orZero(range(1, 100, 's', 10)),
      left: PARKING_ZONE,
      right: PARKING_ZONE,
    },
    controls: {
      offset: range(0, 9999, 's'),
      minMainGreen: range(0, 99, 's'),
      diameter: range(45, 300, 'ft'),
      circulatingMph: range(10, 30, 'mph'),
      intervals: { seconds: range(0, 120, 's') },
      phases: {
        minGreen: range(0, 999, 's'),
        maxGreen: range(0, 999, 's'),
        leastGreen: range(0, 999, 's'),
        passage: range(0, 9.9, 's', 10),
        yellow: range(0, 9.9, 's', 10),
        redClearance: range(0, 9.9, 's', 10),
        redRevert: range(0, 999.9, 's', 10),
        minConditionalService: range(0, 99, 's'),
        queueJump: { length: range(10, 500, 'ft') },
        detectors: {
          delaySeconds: range(0, 99.9, 's', 10),
          carryoverSeconds: range(0, 99.9, 's', 10),
          limitSeconds: range(0, 99, 's'),
          setback: range(0, 9999.9, 'ft', 10),
          length: range(0, 999.9, 'ft', 10),
        },
        variableInitial: {
          secondsPerActuation: range(0, 99.9, 's', 10),
          actuations: range(0, 99),
          maxInitial: range(0, 9999, 's'),
        },
        gapReduction: {
          maxGap: range(0, 99.99, 's', 100),
          minGap: range(0, 99.99, 's', 100),
          reduceBy: range(0, 99.99, 's', 100),
          reductionSeconds: range(0, 999, 's'),
        },
        pedestrians: {
          walk: range(0, 9999, 's'),
          leadingInterval: range(0, 20, 's'),
          clearance: range(0, 9999, 's'),
          perHour: range(0, 9999, 'persons/h'),
          headway: range(0, 9999, 's'),
          startSeconds: TIME,
          continuous: { startSeconds: TIME, endSeconds: TIME },
        },
      },
      priority: {
        ...CHECK_POINTS,
        routes: CHECK_POINTS,
        maxExtension: range(0, 60, 's'),
        maxEarlyGreen: range(0, 60, 's'),
        minLateness: range(0, 1800, 's'),
        minHeadway: range(0, 7200, 's'),
        lockOutSeconds: range(0, 1800, 's'),
      },
      preemptions: {
        rank: range(1, 99),
        checkIn: CHECK_POINTS.checkIn,
        delaySeconds: range(0, 120, 's'),
        entry: { minGreen: range(0, 60, 's'), walk: range(0, 60, 's'), pedestrianClearance: range(0, 60, 's') },
        trackClearance: { seconds: range(3, 120, 's') },
        minDwell: range(0, 120, 's'),
        maxSeconds: range(20, 900, 's'),
      },
      overlaps: { trailingGreen: range(0, 25, 's') },
      coordination: {
        cycle: range(0, 999, 's'),
        yieldPoint: range(0, 999, 's'),
        offset: range(0, 999, 's'),
        splits: { seconds: range(0, 999, 's') },
        forceOffs: { seconds: range(0, 999, 's'), extension: range(0, 99, 's') },
        permissives: { begin: range(0, 999, 's'), end: range(0, 999, 's') },
      },
    },
    exits: { profile: { atSeconds: TIME } },
    exitMultipliers: { percent: range(0, 9999, '%') },
    hovLanes: { begin: FREEWAY_FEET, end: FREEWAY_FEET, signDistance: FREEWAY_FEET },
    meters: {
      queueOverride: { distance: range(50, 5280, 'ft') },
      startSeconds: TIME,
      updateSeconds: range(0, 9999, 's'),
      detectors: { position: FREEWAY_FEET },
      strategy: {
        headway: range(2, 60, 's', 10),
        laneCapacity: range(0, 9999, 'veh/h'),
        vehiclesPerGreen: range(1, 2),
        initialRate: range(0, 30, 'veh/min'),
        minRate: range(0, 30, 'veh/min'),
        gain: range(0, 99.99, 'veh/min per %', 100),
        thresholds: { belowMph: range(0, 110, 'mph'), headway: range(0, 60, 's', 10), rate: range(0, 30, 'veh/min') },
      },
    },
    tollPlazas: { shares: PAYERS, truckShares: PAYERS },
    busDwells: { meanSeconds: range(1, 500, 's'), bypassPercent: range(0, 90, '%') },
    busHeadways: {
      seconds: range(30, LIMITS.seconds, 's'),
      offset: TIME,
      meanLateness: range(0, 1800, 's'),
      latenessDeviation: range(0, 1800, 's'),
    },
    streetTrips: { destinations: { vehiclesPerHour: FLOW } },
  },
  drawing: {
    nodes: POINT,
    shapes: { minRadius: FREEWAY_FEET, controlPoints: POINT },
    background: { min: POINT, max: POINT },
  },
};
