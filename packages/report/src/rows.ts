import type { ReportOptions } from '@corsim/scenario';
import type { LinkDescription, Model, Results, RunDescription, ValuesOf } from '@corsim/txd';

export interface LinkRow extends Omit<LinkDescription, 'length' | 'meanLanes'> {
  row: number;
}

/** A subnetwork's links in input order, entry links included. */
export function linksOf({ description }: Pick<Results, 'description'>, wanted: Model): LinkRow[] {
  const rows: LinkRow[] = [];
  description.links.forEach(({ model, upNode, downNode, name, isEntry, isRamp, freeFlowMph, lanes }, row) => {
    if (model === wanted) rows.push({ row, model, upNode, downNode, name, isEntry, isRamp, freeFlowMph, lanes });
  });
  return rows;
}

export function isRoad(link: { isEntry: boolean }): boolean {
  return !link.isEntry;
}

export const STREET_LANE_NUMBERS = [1, 2, 3, 4, 5, 6, 7];

export interface StreetRow<Values = ValuesOf<'streetLink'>> extends LinkRow {
  /** Absent on an entry link. */
  values?: Values;
  /** For lanes 1 to 7; undefined for one that the link lacks. */
  byLane: (ValuesOf<'streetLane'> | undefined)[];
}

/** The measures that the several street tables of one report share. */
export const streetRows = (results: Results): StreetRow[] => rowsWith(results, (row) => results.streetLink(row));

/** The same with only these measures of each link, which on a large network saves much time and memory. */
export function streetRowsOf<Name extends keyof ValuesOf<'streetLink'>>(
  results: Results,
  names: readonly Name[],
): StreetRow<Record<Name, number>>[] {
  const blank = Object.fromEntries(names.map((name) => [name, NaN])) as Record<Name, number>;
  return rowsWith(results, (row) => {
    const values = { ...blank };
    for (const name of names) values[name] = results.linkMeasure(row, name);
    return values;
  });
}

function rowsWith<Values>(results: Results, valuesOf: (row: number) => Values): StreetRow<Values>[] {
  return linksOf(results, 'street').map((link) =>
    Object.assign(link, {
      values: link.isEntry ? undefined : valuesOf(link.row),
      byLane: STREET_LANE_NUMBERS.map((number) =>
        isRoad(link) && link.lanes.some((lane) => lane.number === number)
          ? results.streetLane(link.row, number)
          : undefined,
      ),
    }),
  );
}

export const VEHICLE_TYPE_NUMBERS = Array.from({ length: 16 }, (_, slot) => slot + 1);

interface FuelByType {
  links: (LinkRow & { types: (ValuesOf<'fuel'> | undefined)[] })[];
  subnetwork: ValuesOf<'fuel'>[];
}

export function fuelByType(results: Results, model: Model): FuelByType {
  const subnetwork = VEHICLE_TYPE_NUMBERS.map((type) => results.fuel(model, type));
  const inUse = subnetwork.map((fuel) => fuel.FuelConsumptionTotal !== 0 || fuel.TravelDistanceTotal !== 0);
  const links = linksOf(results, model)
    .filter(isRoad)
    .map((link) =>
      Object.assign(link, {
        types: VEHICLE_TYPE_NUMBERS.map((type) => (inUse[type - 1] ? results.fuel(link.row, type) : undefined)),
      }),
    );
  return { links, subnetwork };
}

export function hasTraffic({ values }: { values: ValuesOf<'streetMovement'> }): boolean {
  return values.Trips > 0 || values.DelayQueueTotal > 0;
}

/** Random arrivals leave a vehicle or two waiting even at an entry with capacity to spare. */
export function isBackedUp(entry: ValuesOf<'entry'>): boolean {
  return entry.VehiclesWaiting >= 5;
}

/** CORSIM's own tables cannot show a further movement, so a network that has any always gets those by movement. */
export const reportsMovements = ({ movements }: ReportOptions, { links }: RunDescription): boolean =>
  movements || links.some(({ furtherMovements }) => furtherMovements);
