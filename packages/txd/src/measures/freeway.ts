import type { LaneDescription } from '../description.js';
import { LinkTotal } from '../totals.js';
import { laneFeet, linkCounts, linkExtras, linkSums, meanContent, type LinkSums } from './link.js';
import { FEET_PER_MILE, freeFlowSeconds, hourly, measure, measuresOver, ratio, type Sample } from './measure.js';
import { laneSums, type LaneSums } from './street.js';
import { allVehicleTravel, delaySeconds, linkTravel, speedMph, withoutGain, type Travel } from './travel.js';

export interface FreewayLinkSums extends LinkSums, Travel {
  allVehicles: Travel;
}

export function freewayLinkSums(sample: Sample, row: number): FreewayLinkSums {
  const sums = linkSums(sample, row);
  const { feet, seconds, desiredSeconds } = sums.lanes;
  const allVehicles = withoutGain({ feet, seconds, moveSeconds: desiredSeconds });
  return Object.assign(sums, { feet, seconds, moveSeconds: freeFlowSeconds(sums.link, feet), allVehicles });
}

/** Time for each length of the link driven: freeway measures use no vehicle count. */
function perPassage(s: FreewayLinkSums, seconds: number): number {
  return ratio(seconds * s.link.length, s.feet);
}

function desiredDelay(s: FreewayLinkSums): number {
  return s.seconds - s.lanes.desiredSeconds;
}

export const freewayLinkMeasures = {
  ...linkTravel,
  ...linkCounts,
  ...measuresOver<FreewayLinkSums>()({
    VehiclesExitingLink: measure('vehicles', 'The same as VehiclesDischarged.', (s) => s.counts.exited),
    TravelTimePerVehicle: measure('s/veh', "The link's length over SpeedAverage.", (s) => perPassage(s, s.seconds)),
    MoveTimePerVehicle: measure('s/veh', "The link's length over its free-flow speed.", (s) =>
      perPassage(s, s.moveSeconds),
    ),
    DelayTravelPerVehicle: measure('s/veh', 'The difference of those two.', (s) => perPassage(s, delaySeconds(s))),
    DensityPerLane: measure(
      'veh/mile/lane',
      'ContentAverage over lane-miles. An auxiliary lane counts for its own length.',
      (s) => ratio(meanContent(s) * FEET_PER_MILE, laneFeet(s)),
    ),
    VolumePerLane: measure('veh/h/lane', 'DensityPerLane times SpeedAverage. It is not a count at a point.', (s) =>
      hourly(ratio(s.feet, laneFeet(s)), s.spanSeconds),
    ),
    DesiredMoveTimePerVehicle: measure(
      's/veh',
      "MoveTimePerVehicle at each driver's own desired speed. The .out report prints this and the next three.",
      (s) => perPassage(s, s.lanes.desiredSeconds),
    ),
    DesiredDelayPerVehicle: measure('s/veh', 'TravelTimePerVehicle less that.', (s) => perPassage(s, desiredDelay(s))),
    DesiredMoveTimeRatio: measure('ratio', 'Time at desired speeds over travel time.', (s) =>
      ratio(s.lanes.desiredSeconds, s.seconds),
    ),
    DesiredDelayPerDistanceTraveled: measure(
      'min/mile',
      'Travel time less time at desired speeds, over distance.',
      (s) => ratio(desiredDelay(s) / 60, s.feet / FEET_PER_MILE),
    ),
    ExitsMissed: measure(
      'vehicles',
      "Vehicles that could not reach the off-ramp at the link's end.",
      (s) => s.counts.missedExits,
    ),
  }),
  ...linkExtras,
  ...allVehicleTravel(
    'veh-min',
    'all vehicles: on a freeway, the same as TravelTimeTotal',
    "That time less the time at each driver's own desired speed, and never below 0.",
  ),
};

export interface FreewayLaneSums extends LaneSums {
  linkLength: number;
  isHov: boolean;
  /** Of the vehicles that entered the link. */
  occupancy: number;
}

export function freewayLaneSums(sample: Sample, link: number, lane: LaneDescription): FreewayLaneSums {
  const { links } = sample.totals;
  const at = link * LinkTotal.width;
  return Object.assign(laneSums(sample, lane.row), {
    linkLength: sample.description.links[link].length,
    isHov: lane.isHov,
    occupancy: ratio(links[at + LinkTotal.enteredPersons], links[at + LinkTotal.entered]),
  });
}

function laneVolume(s: FreewayLaneSums, feet: number): number {
  return hourly(ratio(feet, s.linkLength), s.spanSeconds);
}

const laneTravel = (s: FreewayLaneSums): number => ratio(s.seconds * s.linkLength, s.feet);
const laneMove = (s: FreewayLaneSums): number => ratio(s.desiredSeconds * s.linkLength, s.feet);
const laneDelay = (s: FreewayLaneSums): number => laneTravel(s) - laneMove(s);

export const freewayLaneMeasures = measuresOver<FreewayLaneSums>()({
  VehiclesEnteringHOVLane: measure(
    'vehicles',
    "Vehicles that came into an HOV lane at the link's start; 0 in other lanes.",
    (s) => (s.isHov ? s.entered : 0),
  ),
  VehiclesExitingHOVLane: measure(
    'vehicles',
    "Vehicles that left from an HOV lane at the link's end; 0 in other lanes.",
    (s) => (s.isHov ? s.discharged : 0),
  ),
  ContentCurrent: measure('vehicles', 'Vehicles in the lane at the end of the span.', (s) => s.nowVehicles),
  Volume: measure(
    'veh/h',
    "Distance driven in the lane an hour, over the link's length. A short auxiliary lane reads low.",
    (s) => laneVolume(s, s.feet),
  ),
  ViolatorVolume: measure('veh/h', 'The part of Volume made up of HOV violators.', (s) =>
    laneVolume(s, s.violatorFeet),
  ),
  SpeedAverage: measure('mph', 'Distance over time in the lane.', speedMph),
  TravelTimePerVehicle: measure('s/veh', "The link's length over SpeedAverage.", laneTravel),
  MoveTimePerVehicle: measure('s/veh', "The link's length at the drivers' desired speeds.", laneMove),
  DelayTravelAverage: measure('s/veh', 'The difference of those two.', laneDelay),
  PersonTravelTimeTotal: measure(
    's/person',
    "TravelTimePerVehicle divided by the link's mean occupancy, as CORSIM defines it.",
    (s) => ratio(laneTravel(s), s.occupancy),
  ),
  PersonMoveTimeTotal: measure('s/person', 'Likewise for MoveTimePerVehicle.', (s) => ratio(laneMove(s), s.occupancy)),
  PersonDelayPerPerson: measure('s/person', 'Likewise for DelayTravelAverage.', (s) =>
    ratio(laneDelay(s), s.occupancy),
  ),
});
