import { drivewayMeasures, medianMeasures } from './measures/access.js';
import { freewaySubnetworkMeasures, sectionMeasures, streetSubnetworkMeasures } from './measures/areas.js';
import { crossingMeasures } from './measures/crossings.js';
import {
  busRouteMeasures,
  busStationMeasures,
  crosswalkMeasures,
  detectorMeasures,
  entryMeasures,
  meterMeasures,
  phaseMeasures,
} from './measures/facilities.js';
import { freewayLaneMeasures, freewayLinkMeasures } from './measures/freeway.js';
import { fuelMeasures } from './measures/fuel.js';
import type { MeasureDescription, Values } from './measures/measure.js';
import { networkMeasures } from './measures/network.js';
import { priorityMeasures } from './measures/priority.js';
import { roundaboutLaneMeasures } from './measures/roundabouts.js';
import { tollBoothMeasures, tollPaymentMeasures, tollPlazaMeasures, weighStationMeasures } from './measures/plazas.js';
import { streetLaneMeasures, streetLinkMeasures, streetMovementMeasures } from './measures/street.js';

export interface MeasureClass<Name extends string = string> {
  readonly title: string;
  /** What holds for all its measures. */
  readonly note: string;
  readonly measures: Readonly<Record<Name, MeasureDescription>>;
}

function measureClass<Name extends string>(
  title: string,
  note: string,
  measures: Readonly<Record<Name, MeasureDescription>>,
): MeasureClass<Name> {
  return { title, note, measures };
}

/** Every measure, by class and name. `Results` has a method of the same name for each class. */
export const catalogue = {
  streetLink: measureClass(
    'Street link',
    'Distance and travel time are booked when a vehicle leaves the link. Control, queue and stop time build up every second, as do the measures named AllVehicles. Delay is negative where drivers beat the coded speed.',
    streetLinkMeasures,
  ),
  streetMovement: measureClass(
    'Street movement',
    "The traffic of one link that leaves it by one movement. In a link's own measures by turn, U-turns and hard lefts count as left turns, and hard rights as right turns.",
    streetMovementMeasures,
  ),
  streetLane: measureClass(
    'Street lane',
    'Full lanes count from 1 at the right curb, and pockets down from 7.',
    streetLaneMeasures,
  ),
  freewayLink: measureClass(
    'Freeway link',
    'Distance and time build up every step, for all vehicles in all lanes.',
    freewayLinkMeasures,
  ),
  freewayLane: measureClass(
    'Freeway lane',
    'Through lanes count from 1 on the right. Auxiliary lanes are 6 to 8 on the left and 9 to 11 on the right.',
    freewayLaneMeasures,
  ),
  section: measureClass('Section', 'Street links that the input groups together.', sectionMeasures),
  entry: measureClass('Entry', 'A street or freeway entry link.', entryMeasures),
  detector: measureClass('Detector', 'A street or freeway detector, or a freeway data station.', detectorMeasures),
  phase: measureClass('Signal phase', 'One phase of an actuated signal.', phaseMeasures),
  priority: measureClass(
    'Priority and preemption',
    'An actuated signal that has transit priority, a queue jump or a preemption. A request that meets a green needs no grant.',
    priorityMeasures,
  ),
  crosswalk: measureClass(
    'Crosswalk',
    'Both directions over one leg of a node. A pedestrian and its delay are booked as it sets off. Without a signal there is no delay.',
    crosswalkMeasures,
  ),
  crossing: measureClass(
    'Crossing',
    'One direction of a railway crossing or a drawbridge. A vehicle joins its queue by slowing to half its free-flow speed close behind the closed gate or of the queue, on any link. Those that wait to enter the network are left out.',
    crossingMeasures,
  ),
  roundaboutLane: measureClass(
    'Roundabout lane',
    'An entry lane, or a bypass that gives way. A truck or a bus counts as two cars. Delays and queues are those of its link, movements and lane.',
    roundaboutLaneMeasures,
  ),
  driveway: measureClass(
    'Driveway',
    'A source or sink that has a side or a position. The wait in the driveway is in no measure of a link or of the network.',
    drivewayMeasures,
  ),
  median: measureClass('Median', 'A raised median or a two-way left-turn lane, from end to end.', medianMeasures),
  meter: measureClass('Ramp meter', 'The signal at one metered node.', meterMeasures),
  tollPlaza: measureClass(
    'Toll plaza',
    'All its booths and open-road lanes. A vehicle and its wait are booked as it leaves its booth. It is in the queue from when it falls below 10 mph, on the road as far back as the signs too.',
    tollPlazaMeasures,
  ),
  tollBooth: measureClass(
    'Toll booth',
    "Booths count from 1 on the right. A booth's queue has only the vehicles that have left the road for it.",
    tollBoothMeasures,
  ),
  tollPayment: measureClass('Toll payment', 'The drivers who pay in one way at one plaza.', tollPaymentMeasures),
  weighStation: measureClass('Weigh station', 'All its scales, measured as a toll plaza is.', weighStationMeasures),
  busRoute: measureClass('Bus route', 'Buses still under way are left out.', busRouteMeasures),
  busStation: measureClass('Bus station', 'All routes together.', busStationMeasures),
  streetSubnetwork: measureClass(
    'Street subnetwork',
    'All street links but the entry links.',
    streetSubnetworkMeasures,
  ),
  freewaySubnetwork: measureClass(
    'Freeway subnetwork',
    'All freeway links but the entry links.',
    freewaySubnetworkMeasures,
  ),
  network: measureClass('Network', 'Streets and freeways together.', networkMeasures),
  fuel: measureClass(
    'Fuel and emissions',
    'For a link, a subnetwork or the network, and for one vehicle type or all. Streets and freeways number their types differently.',
    fuelMeasures,
  ),
} as const;

export type ClassName = keyof typeof catalogue;

/** The measures of one object of a class, by name. */
export type ValuesOf<Class extends ClassName> = Values<(typeof catalogue)[Class]['measures']>;
