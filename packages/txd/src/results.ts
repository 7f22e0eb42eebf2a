import type { TurnName } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import type { ClassName, ValuesOf } from './catalogue.js';
import type { LaneDescription, Model, RunDescription } from './description.js';
import { drivewayMeasures, medianMeasures } from './measures/access.js';
import * as areas from './measures/areas.js';
import { crossingMeasures } from './measures/crossings.js';
import { longestIn } from './measures/longest.js';
import * as facilities from './measures/facilities.js';
import * as freeway from './measures/freeway.js';
import { fuelMeasures, fuelSums } from './measures/fuel.js';
import { evaluate, evaluateOne, readRow, type Sample, type TimedRow } from './measures/measure.js';
import { networkMeasures, networkSums } from './measures/network.js';
import { priorityMeasures } from './measures/priority.js';
import { roundaboutLaneMeasures } from './measures/roundabouts.js';
import * as plazas from './measures/plazas.js';
import * as street from './measures/street.js';
import { movementRow } from './movements.js';
import type { RunView } from './sink.js';
import { copyTotals, totalsBetween } from './spans.js';
import { listSubjects, type Subject } from './subjects.js';
import {
  BoothTotal,
  BusRouteTotal,
  BusStationTotal,
  CrossingTotal,
  CrosswalkTotal,
  DetectorTotal,
  DrivewayTotal,
  LinkTotal,
  MedianTotal,
  MeterTotal,
  PhaseTotal,
  PriorityTotal,
  RoundaboutLaneTotal,
  type Totals,
  VEHICLE_TYPE_SLOTS,
} from './totals.js';

/** What is both a list of the description and a table of the totals. */
type FacilityList = keyof RunDescription & keyof Totals;

/** A link's upstream and downstream nodes, or its row in `RunDescription.links`. */
export type LinkKey = readonly [upNode: number, downNode: number] | number;

/** The measures of a run from the end of its warm-up until now. They stay as they are when the run goes on. */
export function resultsOf(run: Pick<RunView, 'description' | 'totals'>): Results {
  const totals = copyTotals(run.totals());
  return new Results({ description: run.description, totals, span: 'cumulative', endSeconds: totals.seconds });
}

/** The measures of one span of a run. An object other than a link is given by its place in the description's list. */
export class Results {
  readonly #sample: Sample;
  readonly #streetSums: street.StreetLinkSums[] = [];
  readonly #freewaySums: freeway.FreewayLinkSums[] = [];
  readonly #roadRows: Partial<Record<Model, number[]>> = {};

  constructor(sample: Sample) {
    this.#sample = sample;
  }

  get description(): RunDescription {
    return this.#sample.description;
  }

  /** The time covered. */
  get seconds(): number {
    return this.#sample.totals.seconds;
  }

  /**
   * The current period or interval alone. `start` is the cumulative results from when it began, and is undefined for
   * the first. The kind of span picks the longest queues, which cannot be had by subtraction.
   */
  since(start: Results | undefined, span: 'period' | 'interval'): Results {
    const before = start && start.#sample;
    if (this.#sample.span !== 'cumulative' || (before && before.span !== 'cumulative')) {
      throw new RangeError('A span lies between two cumulative results, as resultsOf gives them.');
    }
    if (!before) return new Results({ ...this.#sample, span });
    return new Results({
      ...this.#sample,
      totals: totalsBetween(before.totals, this.#sample.totals),
      start: before.totals,
      span,
    });
  }

  /** The same totals with rates and means taken over another length of time, as CORSIM's .csv takes them. */
  over(seconds: number): Results {
    return new Results({ ...this.#sample, totals: { ...this.#sample.totals, seconds } });
  }

  /** Every object of a class with its measures. */
  all<Class extends ClassName>(name: Class): Subject<Class>[] {
    return listSubjects(this, name);
  }

  /** A link of either model. */
  link(link: LinkKey): ValuesOf<'streetLink'> | ValuesOf<'freewayLink'> {
    const row = this.#row(link);
    return this.description.links[row].model === 'street' ? this.streetLink(row) : this.freewayLink(row);
  }

  /** One measure of a link, which is much quicker than all of them. NaN if the link's model has no such measure. */
  linkMeasure(link: LinkKey, name: keyof ValuesOf<'streetLink'> | keyof ValuesOf<'freewayLink'>): number {
    const row = this.#row(link);
    return this.description.links[row].model === 'street'
      ? evaluateOne(street.streetLinkMeasures, name, this.#street(row))
      : evaluateOne(freeway.freewayLinkMeasures, name, this.#freeway(row));
  }

  streetLink(link: LinkKey): ValuesOf<'streetLink'> {
    return evaluate(street.streetLinkMeasures, this.#street(this.#row(link, 'street')));
  }

  streetMovement(link: LinkKey, movement: TurnName): ValuesOf<'streetMovement'> {
    if (!TURNS.includes(movement)) throw new RangeError(`A movement is one of ${TURNS.join(', ')}, not ${movement}.`);
    const row = this.#row(link, 'street');
    const own = movementRow(this.description.links, row, movement);
    return evaluate(
      street.streetMovementMeasures,
      street.movementSums(this.#sample, row, own === undefined ? [] : [own]),
    );
  }

  streetLane(link: LinkKey, lane: number): ValuesOf<'streetLane'> {
    const { row } = this.#lane(this.#row(link, 'street'), lane);
    return evaluate(street.streetLaneMeasures, street.laneSums(this.#sample, row));
  }

  freewayLink(link: LinkKey): ValuesOf<'freewayLink'> {
    return evaluate(freeway.freewayLinkMeasures, this.#freeway(this.#row(link, 'freeway')));
  }

  freewayLane(link: LinkKey, lane: number): ValuesOf<'freewayLane'> {
    const row = this.#row(link, 'freeway');
    return evaluate(freeway.freewayLaneMeasures, freeway.freewayLaneSums(this.#sample, row, this.#lane(row, lane)));
  }

  section(place: number): ValuesOf<'section'> {
    const { links } = this.description.sections[this.#place('sections', place)];
    return evaluate(areas.sectionMeasures, areas.streetAreaSums(links.map((row) => this.#street(row))));
  }

  entry(link: LinkKey): ValuesOf<'entry'> {
    const sums = readRow(this.#sample.totals.links, LinkTotal, this.#row(link), this.seconds);
    return evaluate(facilities.entryMeasures, sums);
  }

  detector(place: number): ValuesOf<'detector'> {
    return evaluate(facilities.detectorMeasures, this.#facility('detectors', DetectorTotal, place));
  }

  phase(place: number): ValuesOf<'phase'> {
    return evaluate(facilities.phaseMeasures, this.#facility('phases', PhaseTotal, place));
  }

  priority(place: number): ValuesOf<'priority'> {
    return evaluate(priorityMeasures, this.#facility('priorities', PriorityTotal, place));
  }

  crosswalk(place: number): ValuesOf<'crosswalk'> {
    return evaluate(facilities.crosswalkMeasures, this.#facility('crosswalks', CrosswalkTotal, place));
  }

  crossing(place: number): ValuesOf<'crossing'> {
    const sums = this.#facility('crossings', CrossingTotal, place);
    sums.maxQueueFeet = longestIn(this.#sample.span, sums.maxQueueFeet, sums);
    return evaluate(crossingMeasures, sums);
  }

  roundaboutLane(place: number): ValuesOf<'roundaboutLane'> {
    const sums = this.#facility('roundaboutLanes', RoundaboutLaneTotal, place);
    return evaluate(roundaboutLaneMeasures, { ...sums, ...this.description.roundaboutLanes![place] });
  }

  driveway(place: number): ValuesOf<'driveway'> {
    return evaluate(drivewayMeasures, this.#facility('driveways', DrivewayTotal, place));
  }

  median(place: number): ValuesOf<'median'> {
    return evaluate(medianMeasures, this.#facility('medians', MedianTotal, place));
  }

  meter(place: number): ValuesOf<'meter'> {
    return evaluate(facilities.meterMeasures, this.#facility('meters', MeterTotal, place));
  }

  tollPlaza(place: number): ValuesOf<'tollPlaza'> {
    return evaluate(plazas.tollPlazaMeasures, this.#booths('tollPlazas', place));
  }

  tollBooth(place: number): ValuesOf<'tollBooth'> {
    return evaluate(plazas.tollBoothMeasures, this.#booths('tollBooths', place));
  }

  tollPayment(place: number): ValuesOf<'tollPayment'> {
    return evaluate(plazas.tollPaymentMeasures, this.#booths('tollPayments', place));
  }

  weighStation(place: number): ValuesOf<'weighStation'> {
    return evaluate(plazas.weighStationMeasures, this.#booths('weighStations', place));
  }

  busRoute(place: number): ValuesOf<'busRoute'> {
    return evaluate(facilities.busRouteMeasures, this.#facility('busRoutes', BusRouteTotal, place));
  }

  busStation(place: number): ValuesOf<'busStation'> {
    return evaluate(facilities.busStationMeasures, this.#facility('busStations', BusStationTotal, place));
  }

  streetSubnetwork(): ValuesOf<'streetSubnetwork'> {
    const trips = areas.tripsOutOf(this.#sample, 'street');
    return evaluate(areas.streetSubnetworkMeasures, { ...this.#streets(), trips });
  }

  freewaySubnetwork(): ValuesOf<'freewaySubnetwork'> {
    const trips = areas.tripsOutOf(this.#sample, 'freeway');
    return evaluate(areas.freewaySubnetworkMeasures, { ...this.#freeways(), trips });
  }

  network(): ValuesOf<'network'> {
    return evaluate(networkMeasures, networkSums(this.#sample, [this.#streets(), this.#freeways()]));
  }

  /** For all vehicle types, or for one of the types of a link's or a subnetwork's own model. */
  fuel(where: LinkKey | Model | 'network' = 'network', vehicleType?: number): ValuesOf<'fuel'> {
    if (vehicleType !== undefined) {
      if (where === 'network') {
        throw new RangeError('Streets and freeways number their vehicle types differently, so name one of them.');
      }
      if (!(Number.isInteger(vehicleType) && vehicleType >= 1 && vehicleType <= VEHICLE_TYPE_SLOTS)) {
        throw new RangeError(`A vehicle type is 1 to ${VEHICLE_TYPE_SLOTS}, not ${vehicleType}.`);
      }
    }
    let rows: number[];
    if (where === 'network') rows = this.#roads('street').concat(this.#roads('freeway'));
    else rows = typeof where === 'string' ? this.#roads(where) : [this.#row(where)];
    return evaluate(fuelMeasures, fuelSums(this.#sample, rows, vehicleType));
  }

  #roads(model: Model): number[] {
    return (this.#roadRows[model] ??= areas.roadRows(this.description, model));
  }

  #street(row: number): street.StreetLinkSums {
    return (this.#streetSums[row] ??= street.streetLinkSums(this.#sample, row));
  }

  #freeway(row: number): freeway.FreewayLinkSums {
    return (this.#freewaySums[row] ??= freeway.freewayLinkSums(this.#sample, row));
  }

  #streets(): areas.AreaSums<street.StreetLinkSums> {
    return areas.streetAreaSums(this.#roads('street').map((row) => this.#street(row)));
  }

  #freeways(): areas.AreaSums<freeway.FreewayLinkSums> {
    return areas.freewayAreaSums(this.#roads('freeway').map((row) => this.#freeway(row)));
  }

  #booths(list: FacilityList, place: number): plazas.BoothSums {
    const sums = this.#facility(list, BoothTotal, place);
    sums.maxQueue = longestIn(this.#sample.span, sums.maxQueue, sums);
    return sums;
  }

  #facility<Columns extends { readonly width: number }>(
    list: FacilityList,
    columns: Columns,
    place: number,
  ): TimedRow<Columns> {
    const row = this.#place(list, place);
    const table = this.#sample.totals[list];
    if (!table) throw new RangeError(`The run describes ${list}, but its totals have no table of them.`);
    return readRow(table, columns, row, this.seconds);
  }

  #place(list: FacilityList | 'sections', place: number): number {
    const items = this.description[list] ?? [];
    if (items[place]) return place;
    throw new RangeError(`The run has ${items.length} ${list}, counted from 0, so there is none at ${place}.`);
  }

  #row(key: LinkKey, model?: Model): number {
    const { links } = this.description;
    const row =
      typeof key === 'number'
        ? this.#place('links', key)
        : links.findIndex((link) => link.upNode === key[0] && link.downNode === key[1]);
    if (row < 0) throw new RangeError(`The run has no link (${String(key)}).`);
    const link = links[row];
    if (model && link.model !== model) {
      throw new RangeError(`Link (${link.upNode},${link.downNode}) is a ${link.model} link, not a ${model} link.`);
    }
    return row;
  }

  #lane(row: number, number: number): LaneDescription {
    const { lanes, upNode, downNode } = this.description.links[row];
    const lane = lanes.find((candidate) => candidate.number === number);
    if (lane) return lane;
    const numbers = lanes.map((candidate) => candidate.number).join(', ');
    throw new RangeError(`Link (${upNode},${downNode}) has no lane ${number}; its lanes are ${numbers}.`);
  }
}
