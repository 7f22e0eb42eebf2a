import type { Fleet, Freeways, Scenario, Streets } from '@corsim/scenario';
import { span } from '@corsim/scenario/internal';
import { completeScenario } from '@corsim/scenario/internal/formats';
import { writeCalibration } from '@corsim/trf/internal';
import type { Element } from './element.js';
import type { Translation } from './translation.js';

const FLEET_CODES: readonly Fleet[] = ['auto', 'truck', 'bus', 'carpool'];

const VEHICLE_TYPES = span(1, 16);

/** The element that holds each member. */
type Names<Target> = { [Member in keyof Target]?: string };

/** What the file leaves out keeps its default. */
function take<Target extends object>(target: Target, source: Element, names: Names<Target>): void {
  for (const [member, path] of Object.entries(names) as [keyof Target, string][]) {
    const values = source.numbers(path);
    if (values.length > 0) Object.assign(target, { [member]: Array.isArray(target[member]) ? values : values[0] });
  }
}

function readStreetBehaviour({ behaviour }: Streets, drivers: Element, given: Element): void {
  take(behaviour, drivers, {
    freeFlowPercents: 'Driver/FreeFlowSpeedMultiplier',
    amberDecelerations: 'Driver/AmberIntervalDecel',
    nearSideGaps: 'Driver/AcceptableGapCrossStreet',
    leftTurnGaps: 'Driver/GapOncomingTrfLeft',
    rightTurnGaps: 'Driver/GapOncomingTrfRight',
    farSideExtraGaps: 'FarSideGaps/FarSideGap',
  });
  take(behaviour, given, {
    spillbackPercents: 'SpillbackPercentages/Percent',
    laggerPercents: 'LeftTurnLagPercentages/Percent',
    jumperPercents: 'LeftTurnJumpProbabilities/Percent',
    leftTurnSpeed: 'LeftTurnSpeed',
    rightTurnSpeed: 'RightTurnSpeed',
    weakPedestrianDelays: 'WeakPedestrianInteractions/Element',
    strongPedestrianDelays: 'StrongPedestrianInteractions/Element',
    strongPedestrianSeconds: 'PedInteractionDurations/Duration',
    shortEventPercents: 'STEMultipliers/Multiplier',
  });
  const { laneChanging } = behaviour;
  take(laneChanging, given, {
    durationSeconds: 'LaneChangeDuration',
    reactionSeconds: 'MeanDecelReactionTime',
    minDeceleration: 'MinLaneChangeDecel',
    mandatoryDecelerationRange: 'MandatoryDecelDifference',
    discretionaryDecelerationRange: 'DiscretionaryDecelDifference',
    leaderPanicDeceleration: 'LeadVehicleDecel',
    followerPanicDeceleration: 'FollowerVehicleDecel',
    driverTypeFactor: 'DriverTypeFactor',
    urgencyThreshold: 'UrgencyThreshold',
    safetyFactor: 'SafetyFactor',
    cooperativePercent: 'PercentCooperativeDrivers',
    minHeadway: 'MinimumHeadway',
    maxHeadway: 'MaximumHeadway',
    lookAheadDistance: 'LaneChangeDistance',
  });
  take(laneChanging, drivers, { lookAheadPercents: 'Driver/MultLongDistLnChg' });
  laneChanging.knowTwoTurnsPercent =
    drivers.numbers('PathFamiliarityPcts/PathFamiliarityPct')[1] ?? laneChanging.knowTwoTurnsPercent;
  given.all('DwellTimeDistributions/Distribution').forEach((row, place) => {
    behaviour.dwellPercents[place] = row.numbers('Element');
  });

  const [lostTimes, headways] = ['StartUpLostTimeMultipliers', 'DischargeHdwyPctMultipliers'].map((name) =>
    drivers.all(`Driver/${name}`).map((each) => each.numbers('Multiplier')),
  );
  if (lostTimes.length === 0 || headways.length === 0) return;
  behaviour.dischargeDistributions = [1, 2, 3, 4]
    .map((id) => ({
      id,
      lostTimePercents: lostTimes.map((each) => each[id - 1] ?? 0),
      headwayPercents: headways.map((each) => each[id - 1] ?? 0),
    }))
    .filter(({ lostTimePercents, headwayPercents }) => [...lostTimePercents, ...headwayPercents].some(Boolean));
}

function readFreewayBehaviour({ behaviour }: Freeways, drivers: Element, given: Element): void {
  take(behaviour, drivers, {
    sensitivities: 'Driver/CarFollowingSensitivity',
    freeFlowPercents: 'Driver/FreeFlowSpdMult',
    pittConstant: 'PittConstant',
  });
  take(behaviour, given, {
    laneChangeSeconds: 'LaneChangeTime',
    minEntryHeadway: 'MinSeparation',
    gapAcceptance: 'CollisionAvoidanceParameter',
    yieldingPercent: 'YieldingDrivers',
    discretionaryMultiplier: 'DiscLaneChangeMultiplier',
    advantageThreshold: 'AdvantageThreshold',
    hovUsePercent: 'PercentUsingHOVs',
    accelerationLag: 'AccelerationLag',
    decelerationLag: 'DecelerationLag',
    leaderDeceleration: 'LeaderPerceivedDecel',
  });
  const frictions = given.numbers('FrictionCoefficient');
  (['dryConcrete', 'wetConcrete', 'dryAsphalt', 'wetAsphalt'] as const).forEach((surface, place) => {
    behaviour.friction[surface] = frictions[place] ?? behaviour.friction[surface];
  });
  const [digit, exponent] = ['A', 'B'].map((name) => given.number(`GravityTolerance/${name}`));
  if (digit && exponent) behaviour.gravityTolerance = Number(`${digit}e-${exponent}`) || behaviour.gravityTolerance;
}

/** TRAFED has one list, in the order of the freeway's types and from 0. */
function readVehicles({ streets, freeways }: Scenario, vehicles: Element[]): void {
  for (const vehicle of vehicles) {
    const id = vehicle.choice('Type', VEHICLE_TYPES);
    if (!id) continue;
    const [onStreet, onFreeway] = [
      streets.vehicleTypes.find(({ counterpart }) => counterpart === id) ?? {
        ...streets.vehicleTypes[0],
        id,
        counterpart: id,
      },
      freeways.vehicleTypes.find((type) => type.id === id) ?? { ...freeways.vehicleTypes[0], id, counterpart: id },
    ];
    if (!streets.vehicleTypes.includes(onStreet)) streets.vehicleTypes.push(onStreet);
    if (!freeways.vehicleTypes.includes(onFreeway)) freeways.vehicleTypes.push(onFreeway);
    const both = { length: 'Length', occupancy: 'Occupants' };
    take(onStreet, vehicle, { ...both, headwayPercent: 'HeadwayFactor' });
    take(onFreeway, vehicle, {
      ...both,
      performanceIndex: 'PerformanceIndex',
      jerkLimit: 'JerkValue',
      normalDeceleration: 'MaxDecel',
      emergencyDeceleration: 'MaxEmerDecel',
    });
    for (const shares of vehicle.runs('FleetPercents', 'Fleet')) {
      const fleet = shares.choice('Fleet', FLEET_CODES);
      if (!fleet) continue;
      onStreet.fleetPercents = { ...onStreet.fleetPercents, [fleet]: shares.number('PercentSurfaceFleet') ?? 0 };
      onFreeway.fleetPercents = { ...onFreeway.fleetPercents, [fleet]: shares.number('PercentFreewayFleet') ?? 0 };
    }
  }
}

/** Like TSIS, it writes only what differs from CORSIM's defaults. The links come before this. */
export function translateCalibration(translation: Translation, root: Element): void {
  const [drivers, given] = [root.child('DriverManager'), root.child('SimulationParams')];
  // A copy, since the defaults may be shared.
  const scenario: Scenario = JSON.parse(JSON.stringify(completeScenario({ periods: [{ seconds: 60 }] })));
  drivers.ignore('Driver/ID');
  readStreetBehaviour(scenario.streets, drivers, given);
  readFreewayBehaviour(scenario.freeways, drivers, given);
  readVehicles(scenario, root.all('Vehicles/Vehicle'));

  // The settings of surveillance do nothing until one of these is on.
  given.expect({
    OnlineIncidentDetectionDesired: 0,
    OfflineIncidentDetectionDesired: 0,
    PointProcessingDesired: 0,
    MOEEstimationDesired: 0,
  });
  given.ignore(
    ...['DetectorOperationFlag', 'DigitalDetectorsPollingFreq', 'IncidentDetectionAveVehLength', 'SurvDetectEvalFreq'],
    ...['OnlineIncidentDetectionEvalFreq', 'OnlineIncidentDetectionAlgorithm', 'OfflineIncidentDetectionTimePeriod'],
    'MOEandPointProcessingEvalFreq',
  );
  root.expect({ AreAccelTablesDefault: 1 });

  const decks = { ...translation.periods[0] };
  for (const model of ['streets', 'freeways'] as const) if (decks[model].isEmpty) decks[model] = translation.deck();
  writeCalibration(decks, scenario);
}
