// How much of the link beyond an exit belongs to its roundabout.
import type { LinkRef } from '../model/common.js';
import type { Scenario } from '../model/scenario.js';
import type { StreetLink } from '../model/streets.js';
import { gatesOf } from './crossings.js';
import { drivewaysOf } from './driveways.js';
import { linkKey } from './links.js';
import { reverseOf } from './medians.js';
import { tollPlazaLayout, weighStationLayout } from './plaza-layout.js';

/** Feet of curb that a bus takes, and that a driver needs before a gate, a driveway or a plaza. */
const [BERTH, LEAD_IN] = [45, 30];
const LEAST_JOIN = 10;
/** Feet of a free bypass's acceleration lane, and the least that is worth having. */
const [MERGE_LENGTH, LEAST_MERGE] = [300, 100];

/** Feet from the start of a link to the first thing on it that a vehicle must be in a lane for. */
function clearFeet(scenario: Scenario, link: StreetLink): number {
  const { streets, transit, periods, tollPlazas = [], weighStations = [] } = scenario;
  const on = <Item extends LinkRef>(items: readonly Item[], where: LinkRef = link): Item[] =>
    items.filter((item) => linkKey(item) === linkKey(where));
  const phases = periods.flatMap(({ controls }) => controls.flatMap((each) => ('phases' in each ? each.phases : [])));
  const sensors = on([...streets.detectors, ...phases.flatMap(({ detectors }) => detectors)]);
  const driveways = drivewaysOf(periods, () => link.length);
  const gates = (streets.crossings ?? []).flatMap((crossing) => gatesOf(scenario, crossing));
  const places = [
    ...gates.filter((gate) => gate.link === link).map(({ line }) => line),
    ...on(driveways).map(({ position }) => position),
    ...on(tollPlazas).map((plaza) => tollPlazaLayout(plaza, link).start),
    ...on(weighStations).map((station) => weighStationLayout(station, link).start),
    ...on(driveways, reverseOf(link)).flatMap(({ side, position }) => (side === 'left' ? link.length - position : [])),
  ];
  return Math.min(
    ...places.map((position) => position - LEAD_IN),
    ...sensors.map(({ setback, length }) => link.length - setback - length),
    ...on(transit.stations).map(({ setback, capacity }) => link.length - setback - capacity * BERTH),
    ...on(streets.longEvents).map(({ position = link.length / 2 }) => position),
  );
}

/** The feet of a link that lie across the circle, and those after them in which a free bypass could merge. */
export function roomOn(scenario: Scenario, link: StreetLink, diameter: number): { join: number; mergeFeet: number } {
  const clear = clearFeet(scenario, link);
  const join = Math.min(Math.max(LEAST_JOIN, clear), diameter, 0.4 * link.length);
  const feet = Math.min(MERGE_LENGTH, Math.min(clear, 0.75 * link.length) - join);
  const hasSpareLane = Boolean(link.lanes.at(1)?.movements.length);
  return { join, mergeFeet: hasSpareLane || feet < LEAST_MERGE ? 0 : feet };
}
