// The objectives, and the other figures that a run is judged by.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { controlsByNode, movementsOf, sum } from '@corsim/scenario/internal';
import { isControlled, personDelay, type Roads, servedDelay, upstreamOf } from '@corsim/study/internal';
import type { Objective } from '../result.js';
import type { Reading } from './readings.js';
import type { Leg, Path } from './routes.js';

/** Seconds of delay that a stop counts for: the usual 10 of a performance index, and about its worth in fuel or to progression. */
export const STOP_SECONDS: Record<Objective, number> = {
  delay: 0,
  stops: 10,
  personDelay: 0,
  fuel: 20,
  progression: 20,
};

/** Under `progression`, what the delay of the whole network counts for beside that of the routes. */
export const OFF_ROUTE_WEIGHT = 0.1;

/** About what a car burns at rest. */
const IDLE_GALLONS_AN_HOUR = 0.6;

export const ratio = (top: number, bottom: number): number => (bottom > 0 ? top / bottom : 0);

export class Measures {
  private readonly streets: readonly StreetLink[];
  private readonly controlled: Set<number>;
  private readonly chains = new Map<StreetLink, StreetLink[]>();

  constructor(
    scenario: Scenario,
    readonly roads: Roads,
    readonly objective: Objective,
    /** Those of the routes that were given, each once. */
    readonly routeLegs: readonly Leg[],
  ) {
    this.streets = scenario.streets.links;
    const controls = scenario.periods.flatMap((period) => controlsByNode(period.controls.filter(isControlled)));
    this.controlled = new Set(controls.map(({ node }) => node));
  }

  /** Vehicle-hours, with the wait to enter. */
  delay(run: Reading): number {
    return run.network('DelayAllVehicles');
  }

  stops(run: Reading): number {
    return sum(this.streets.map((link) => this.overLink(run, link, 'StoppedVehicles')));
  }

  personDelay(run: Reading): number {
    const streets = this.streets.filter((link) => !this.roads.nodes.isEntry(link));
    const trips = streets.map((link) => ({
      trips: this.overLink(run, link, 'Trips'),
      persons: this.overLink(run, link, 'PersonTripsTotal'),
      busTrips: run.link(link, 'BusTrips'),
      busPersons: run.link(link, 'BusPersonTrips'),
      busDelayMinutes: run.link(link, 'BusDelayTotal'),
    }));
    return personDelay(this.delay(run), trips).everyone;
  }

  /** Gallons. Those who wait to enter idle, and owe a trip, so that keeping traffic out saves nothing. */
  fuel(run: Reading): number {
    const burnt = sum(this.roads.all.map((road) => run.gallons(road)));
    const [generated, waiting] = [run.network('VehiclesGenerated'), run.network('VehiclesWaiting')];
    const idling = IDLE_GALLONS_AN_HOUR * run.network('WaitingTimeTotal');
    return burnt + idling + waiting * ratio(burnt, Math.max(waiting, generated - waiting));
  }

  objectiveOf(run: Reading): number {
    const stopHours = STOP_SECONDS[this.objective] / 3600;
    switch (this.objective) {
      case 'delay':
      case 'personDelay':
      case 'fuel':
        return this[this.objective](run);
      case 'stops':
        return this.delay(run) + stopHours * this.stops(run);
      case 'progression': {
        const hours = this.routeLegs.map(({ link, movement }) => {
          const vehicles = run.movement(link, movement, 'Trips');
          const delay = (vehicles * (this.movementDelay(run, link, movement) || 0)) / 3600;
          return delay + stopHours * run.movement(link, movement, 'StoppedVehicles');
        });
        return sum(hours) + OFF_ROUTE_WEIGHT * this.delay(run);
      }
    }
  }

  /** Seconds a vehicle, as the study report has it. NaN if no vehicle came. */
  movementDelay(run: Reading, link: StreetLink, movement: TurnName): number {
    if (this.roads.nodes.isEntry(link)) return this.linkDelay(run, link);
    if (!this.chains.has(link)) this.chains.set(link, upstreamOf(link, this.roads, this.controlled));
    const [Trips, ContentCurrent, minutes] = (['Trips', 'ContentCurrent', 'DelayControlTotal'] as const).map((name) =>
      run.movement(link, movement, name),
    );
    const read = {
      Trips,
      ContentCurrent,
      DelayControlPerVehicleServed: ratio(60 * minutes, Math.max(Trips, ContentCurrent)),
    };
    const earlier = sum(this.chains.get(link)!.map((each) => this.linkDelay(run, each)));
    const { seconds, vehicles } = servedDelay((name) => read[name], earlier);
    return seconds / vehicles;
  }

  /** For a vehicle that drives all of it. */
  alongPath(run: Reading, { legs }: Path): { delay: number; stops: number } {
    const perVehicle = (name: 'DelayControlTotal' | 'StoppedVehicles'): number =>
      sum(
        legs.map(({ link, movement }) =>
          ratio(run.movement(link, movement, name), run.movement(link, movement, 'Trips')),
        ),
      );
    return { delay: 60 * perVehicle('DelayControlTotal'), stops: perVehicle('StoppedVehicles') };
  }

  /** Seconds that all vehicles lost at a link's end or, on an entry link, in waiting to enter. */
  lostSeconds(run: Reading, link: StreetLink): number {
    return 60 * (this.overLink(run, link, 'DelayControlTotal') + run.entry(link, 'WaitingTimeTotal'));
  }

  overLink(run: Reading, link: StreetLink, measure: Parameters<Reading['movement']>[2]): number {
    return sum(movementsOf(link).map((movement) => run.movement(link, movement, measure)));
  }

  private linkDelay(run: Reading, link: StreetLink): number {
    if (this.roads.nodes.isEntry(link))
      return ratio(this.lostSeconds(run, link), Math.max(run.entry(link, 'Trips'), run.entry(link, 'VehiclesWaiting')));
    // At a median opening, the U-turn's wait is its own.
    const onward = movementsOf(link).find((movement) => movement !== 'uTurn')!;
    const read = (name: Parameters<Reading['movement']>[2]): number => run.movement(link, onward, name);
    return ratio(60 * read('DelayControlTotal'), Math.max(read('Trips'), read('ContentCurrent')));
  }
}
