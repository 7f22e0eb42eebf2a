import type { LinkDescription } from '../description.js';
import { LaneTotal, LinkTotal } from '../totals.js';
import { linkFuelMeasures, linkFuelSums, type LinkFuelSums } from './fuel.js';
import {
  addRows,
  freeFlowSeconds,
  hourly,
  measure,
  measuresOver,
  ofPart,
  ratio,
  readRow,
  type Row,
  type Sample,
} from './measure.js';
import { delaySeconds, speedMph, type Travel } from './travel.js';

/** What street and freeway links have in common. */
export interface LinkSums {
  link: LinkDescription;
  counts: Row<typeof LinkTotal>;
  /** Over all its lanes. */
  lanes: { feet: number; seconds: number; desiredSeconds: number };
  fuel: LinkFuelSums;
  spanSeconds: number;
  interval: number;
}

export function linkSums(sample: Sample, row: number): LinkSums {
  const { description, totals } = sample;
  const link = description.links[row];
  const laneRows = link.lanes.map((lane) => lane.row);
  const overLanes = (column: number): number => addRows(totals.lanes, LaneTotal.width, laneRows, column);
  return {
    link,
    counts: readRow(totals.links, LinkTotal, row, totals.seconds),
    lanes: {
      feet: overLanes(LaneTotal.feet),
      seconds: overLanes(LaneTotal.seconds),
      desiredSeconds: overLanes(LaneTotal.desiredSeconds),
    },
    fuel: linkFuelSums(sample, row),
    spanSeconds: totals.seconds,
    interval: Math.ceil(sample.endSeconds / description.intervalSeconds),
  };
}

export function meanContent(s: LinkSums): number {
  return ratio(s.lanes.seconds, s.spanSeconds);
}

export function laneFeet({ link }: LinkSums): number {
  return link.length * link.meanLanes;
}

function busTravel({ link, counts }: LinkSums): Travel {
  const feet = counts.busTrips * link.length;
  return { feet, seconds: counts.busSeconds, moveSeconds: freeFlowSeconds(link, feet) };
}

export const linkCounts = measuresOver<LinkSums>()({
  VehiclesEnteringLink: measure('vehicles', 'Vehicles that came in at the upstream end.', (s) => s.counts.entered),
  VehiclesDischarged: measure('vehicles', 'Vehicles that left the downstream end.', (s) => s.counts.exited),
  VehiclesDischargedPerHour: measure('veh/h', 'The same, an hour. On a street it equals Volume.', (s) =>
    hourly(s.counts.exited, s.spanSeconds),
  ),
  ContentAverage: measure('vehicles', 'Time spent on the link by all vehicles, over the time covered.', meanContent),
  ContentCurrent: measure('vehicles', 'Vehicles on the link at the end of the span.', (s) => s.counts.nowVehicles),
  LaneChangesTotal: measure('count', 'Lane changes made on the link.', (s) => s.counts.laneChanges),
});

export const linkExtras = {
  ...measuresOver<LinkSums>()({
    BusTrips: measure('buses', 'Buses that left the downstream end.', (s) => s.counts.busTrips),
    BusPersonTrips: measure('persons', 'Occupants of those buses.', (s) => s.counts.busPersons),
    BusTravelTimeTotal: measure('bus-min', 'Their time on the link, dwells included.', (s) => s.counts.busSeconds / 60),
    BusDelayTotal: measure(
      'bus-min',
      'That time less their time at the free-flow speed.',
      (s) => delaySeconds(busTravel(s)) / 60,
    ),
    BusMoveTimePerTravelTimeRatio: measure('ratio', 'Their time at the free-flow speed over their travel time.', (s) =>
      ratio(busTravel(s).moveSeconds, s.counts.busSeconds),
    ),
    BusSpeedAverage: measure('mph', 'Their distance over their travel time.', (s) => speedMph(busTravel(s))),
    BusesThatStopped: measure('buses', 'Those of them that stopped on the link.', (s) => s.counts.busesStopped),
    TimeInterval: measure('index', 'The interval in which the span ends, from 1.', (s) => s.interval),
  }),
  ...ofPart(linkFuelMeasures, (s: LinkSums) => s.fuel),
};
