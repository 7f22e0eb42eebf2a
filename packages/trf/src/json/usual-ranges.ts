import { MAX_STREET_MPH, MIN_DISCHARGE_HEADWAY } from '../build/street-links.js';
import { LIMITS } from '../limits.js';
import type { Field } from '../records/field.js';
import { RECORD_TABLE } from '../records/record.js';

/** The usual values of a number. `scale` is that of the field that holds it in a .trf file. */
export interface Range extends Pick<Field, 'min' | 'max' | 'unit'> {
  scale?: number;
  /** 0 is usual too, and stands for none. */
  orZero?: boolean;
}

/** Shaped like a scenario. A list has the ranges of its items, and a member that the schema bounds closely has none. */
export interface Ranges {
  [member: string]: Range | Ranges;
}

export const isRange = (node: Range | Ranges): node is Range => typeof node.unit === 'string';

const range = (min: number, max: number, unit = ''): Range => ({ min, max, unit });

const orZero = (usual: Range): Range => ({ ...usual, orZero: true });

/** Members that have the names of their fields. */
const own = (fields: Record<string, Field>, ...names: string[]): Ranges =>
  Object.fromEntries(names.map((name) => [name, fields[name]]));

const each = (names: string[], usual: Range | Ranges): Ranges => Object.fromEntries(names.map((name) => [name, usual]));

const T = RECORD_TABLE;
const MOVEMENTS = ['left', 'through', 'right', 'diagonal'];

// JSON is meant to hold longer runs, longer links and heavier flows than fit a record's columns.
const TIME = range(0, LIMITS.seconds, 's');
const STREET_FEET = range(0, 26_400, 'ft');
const FREEWAY_FEET = T[19].fields.length;
const FLOW = range(0, 20_000, 'veh/h');
/** A turn's weight may be a day's count. */
const WEIGHT = range(0, 400_000);

function runRanges(): Ranges {
  return {
    ...own(T[4].fields, 'intervalSeconds'),
    warmUp: { maxSeconds: range(0, 60 * T[2].fields.warmUpMinutes.max, 's') },
    entryHeadways: own(T[2].fields, 'erlangShape'),
    reports: {
      ...own(T[5].fields, 'everyIntervals'),
      intermediate: each(['startSeconds', 'durationSeconds', 'spacingSeconds'], TIME),
    },
  };
}

function streetBehaviourRanges(): Ranges {
  return {
    ...T[140].fields,
    ...T[142].fields,
    ...T[143].fields,
    ...T[144].fields,
    ...T[147].fields,
    ...T[148].fields,
    ...each(['leftTurnGaps', 'rightTurnGaps'], T[145].fields.gaps),
    ...each(['weakPedestrianDelays', 'strongPedestrianDelays'], T[146].fields.delays),
    ...own(T[146].fields, 'strongPedestrianSeconds'),
    dwellPercents: T[150].fields.percents,
    dischargeDistributions: each(['lostTimePercents', 'headwayPercents'], T[149].fields.percents),
    laneChanging: { ...T[81].fields, ...T[152].fields },
  };
}

function streetRanges(): Ranges {
  const link = T[11].fields;
  return {
    links: {
      ...own(link, 'gradePercent', 'startupLostTime'),
      dischargeHeadway: { ...link.dischargeHeadway, min: MIN_DISCHARGE_HEADWAY },
      // An entry link has neither.
      length: orZero({ ...link.length, max: STREET_FEET.max }),
      freeFlowMph: orZero({ ...link.freeFlowMph, max: MAX_STREET_MPH }),
      leftPocket: { length: link.leftPocket },
      rightPocket: { length: link.rightPocket },
      geometry: own(T[80].fields, 'laneWidths', 'stopLineSetback', 'sightDistance', 'bearing'),
    },
    vehicleTypes: own(T[58].fields, 'length', 'headwayPercent', 'occupancy'),
    behaviour: streetBehaviourRanges(),
    detectors: own(T[42].fields, 'setback', 'length'),
    shortEvents: own(T[54].fields, 'perHour', 'meanSeconds'),
    longEvents: { startSeconds: TIME, durationSeconds: TIME, position: STREET_FEET, length: STREET_FEET },
  };
}

function freewayRanges(): Ranges {
  const link = T[20].fields;
  const sign = { signDistance: link.signDistance };
  return {
    links: {
      ...own(link, 'gradePercent', 'superelevationPercent', 'startupDelay', 'freeFlowMph', 'sensitivityPercent'),
      ...each(['length', 'curveRadius', 'dataStation'], FREEWAY_FEET),
      auxiliaryLanes: { length: FREEWAY_FEET },
      addsAndDrops: own(T[32].fields, 'position', 'signDistance'),
      offRamp: own(link, 'signDistance', 'hovSignDistance'),
      trucks: sign,
      anticipation: own(link, 'belowMph', 'distance'),
    },
    vehicleTypes: {
      ...own(T[71].fields, 'length', 'jerkLimit', 'emergencyDeceleration'),
      ...own(T[70].fields, 'normalDeceleration'),
      ...own(T[58].fields, 'occupancy'),
    },
    behaviour: {
      ...T[147].fields,
      ...T[69].fields,
      ...T[70].fields,
      ...own(T[68].fields, 'pittConstant'),
      // Ten times the most cautious driver's default would be within what the record's columns hold.
      sensitivities: { ...T[68].fields.sensitivities, max: 9.99 },
      friction: T[69].fields,
      gravityTolerance: range(0, 1),
    },
    detectors: { ...own(T[28].fields, 'length', 'separation'), position: FREEWAY_FEET },
    incidents: {
      ...own(T[29].fields, 'position', 'length', 'rubberneckPercent', 'signDistance'),
      ...each(['startSeconds', 'durationSeconds'], TIME),
    },
    surveillance: {
      ...own(T[64].fields, 'pollingRate', 'vehicleLength', 'detectionSeconds', 'measureSeconds'),
      algorithms: { parameters: range(-9_999_999, 99_999_999) },
    },
  };
}

function controlRanges(): Ranges {
  const [timing, plan] = [T[47].fields, T[44].fields];
  return {
    ...own(T[35].fields, 'offset', 'minMainGreen'),
    intervals: own(T[35].fields, 'seconds'),
    phases: {
      ...own(timing, 'minGreen', 'maxGreen', 'passage', 'yellow', 'redClearance', 'redRevert', 'minConditionalService'),
      detectors: {
        ...own(T[46].fields, 'delaySeconds', 'carryoverSeconds', 'limitSeconds'),
        ...own(T[42].fields, 'setback', 'length'),
      },
      variableInitial: own(timing, 'secondsPerActuation', 'actuations', 'maxInitial'),
      gapReduction: { ...own(timing, 'maxGap', 'minGap', 'reduceBy'), reductionSeconds: timing.maxGreen },
      pedestrians: {
        ...own(T[48].fields, 'walk', 'clearance', 'perHour', 'headway'),
        startSeconds: TIME,
        continuous: each(['startSeconds', 'endSeconds'], TIME),
      },
    },
    coordination: {
      ...own(plan, 'cycle', 'yieldPoint'),
      forceOffs: { seconds: plan.forceOffs, extension: plan.extension },
      permissives: own(plan, 'begin', 'end'),
    },
  };
}

function meterRanges(): Ranges {
  const [plain, occupancy, alinea] = [T[37].fields, T['37B'].fields, T['37C'].fields];
  return {
    startSeconds: TIME,
    updateSeconds: alinea.updateSeconds,
    detectors: { position: FREEWAY_FEET },
    strategy: {
      ...own(plain, 'headway', 'laneCapacity', 'vehiclesPerGreen'),
      ...own(alinea, 'initialRate', 'minRate', 'gain'),
      thresholds: { belowMph: plain.belowMph, headway: plain.headways, rate: occupancy.rate },
    },
  };
}

function periodRanges(): Ranges {
  const shares = each(MOVEMENTS, WEIGHT);
  const zone = own(T[56].fields, 'setback', 'length');
  return {
    seconds: { ...TIME, min: T[3].fields.seconds.min },
    entries: { vehiclesPerHour: FLOW, profile: { points: { atSeconds: TIME, value: WEIGHT } } },
    turns: { shares, profile: { atSeconds: TIME, shares } },
    conditionalTurns: { after: each(MOVEMENTS, shares) },
    turnMultipliers: { percents: own(T[24].fields, ...MOVEMENTS) },
    sources: { flow: { atSeconds: TIME, value: { ...T[51].fields.flow, min: -T[51].fields.flow.max } } },
    parking: {
      maneuversPerHour: orZero(T[56].fields.maneuversPerHour),
      meanManeuverSeconds: orZero(T[56].fields.meanManeuverSeconds),
      left: zone,
      right: zone,
    },
    controls: controlRanges(),
    exits: { profile: { atSeconds: TIME } },
    exitMultipliers: { percent: T[24].fields.right },
    hovLanes: own(T[33].fields, 'begin', 'end', 'signDistance'),
    meters: meterRanges(),
    busDwells: own(T[186].fields, 'meanSeconds', 'bypassPercent'),
    busHeadways: { seconds: { ...TIME, min: T[189].fields.seconds.min }, offset: TIME },
    streetTrips: { destinations: { vehiclesPerHour: FLOW } },
  };
}

/** They come from the record table, so that a .trf file and JSON are warned of the same values. */
export function usualRanges(): Ranges {
  // State plane coordinates run to tens of millions of feet.
  const point = each(['x', 'y'], range(-99_999_999, 99_999_999, 'ft'));
  return {
    about: { date: { year: T[1].fields.year, month: orZero(T[1].fields.month), day: orZero(T[1].fields.day) } },
    run: runRanges(),
    streets: streetRanges(),
    freeways: freewayRanges(),
    transit: { stations: { ...own(T[185].fields, 'capacity'), setback: STREET_FEET } },
    performance: each(['maxAcceleration', 'gradeAcceleration', 'gradeFuel'], T[173].fields.row),
    // Gallons or grams a second. The record holds up to 9,999 mg.
    environment: { rates: { rates: range(0, 9.999) } },
    assignment: { ...T[175].fields, relativeGap: range(0, 1) },
    periods: periodRanges(),
    drawing: {
      nodes: point,
      shapes: { minRadius: FREEWAY_FEET, controlPoints: point },
      background: { min: point, max: point },
    },
  };
}
