// What is taken from each run. All of it is measures of the catalogue, so any worker of a queue can take it.
import { Simulation } from '@corsim/engine';
import { listObjects, type SamplingPlan } from '@corsim/outproc';
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { ByLink, movementsOf } from '@corsim/scenario/internal';
import type { ClassName, ValuesOf } from '@corsim/txd';

const MEASURES = {
  network: ['DelayAllVehicles', 'VehiclesGenerated', 'VehiclesWaiting', 'WaitingTimeTotal'],
  streetLink: [
    'DelayAllVehicles',
    'VehiclesEnteringLink',
    'VehiclesFromSource',
    'VehiclesToSink',
    'BusTrips',
    'BusPersonTrips',
    'BusDelayTotal',
  ],
  streetMovement: ['Trips', 'ContentCurrent', 'DelayControlTotal', 'StoppedVehicles', 'PersonTripsTotal'],
  entry: ['VehiclesGenerated', 'Trips', 'VehiclesWaiting', 'WaitingTimeTotal'],
  phase: ['GreenTimeTotal'],
  // Last, so that a run can go without it.
  fuel: ['FuelConsumptionTotal'],
} as const satisfies { [Name in ClassName]?: readonly (keyof ValuesOf<Name>)[] };

type Class = keyof typeof MEASURES;
type MeasureOf<Name extends Class> = (typeof MEASURES)[Name][number];

/** These are taken at the end of a span, and the rest are added up over it. */
const STATES = ['VehiclesWaiting', 'ContentCurrent'];

/** One run over some periods, in the catalogue's units. What the case does not have is 0. */
export interface Reading {
  seconds: number;
  network(measure: MeasureOf<'network'>): number;
  gallons(link: LinkRef): number;
  link(link: LinkRef, measure: MeasureOf<'streetLink'>): number;
  entry(link: LinkRef, measure: MeasureOf<'entry'>): number;
  movement(link: LinkRef, movement: TurnName, measure: MeasureOf<'streetMovement'>): number;
  greenSeconds(node: number, phase: number): number;
}

export class Sampler {
  readonly plan: SamplingPlan;
  /** Its runs are quicker. */
  readonly planWithoutFuel: SamplingPlan;
  /** The place of each object's first series. */
  private readonly firsts = new Map<string, number>();
  private readonly ends: number[];

  constructor(scenario: Scenario) {
    const { description } = new Simulation(scenario);
    const links = ByLink.of(scenario.streets.links);
    let [series, end] = [0, 0];
    const groups = (Object.keys(MEASURES) as Class[]).map((className) => {
      const objects = listObjects(description, className).flatMap(({ id }, place) => {
        const link = className === 'streetMovement' && links.get(id as unknown as LinkRef);
        if (link && !movementsOf(link).includes(id['movement'] as TurnName)) return [];
        this.firsts.set([className, ...Object.values(id)].join(' '), series);
        series += MEASURES[className].length;
        return place;
      });
      return { className, objects, measures: [...MEASURES[className]] };
    });
    this.ends = description.periodSeconds.map((seconds) => (end += seconds));
    const total = [{ id: Math.floor(end / description.intervalSeconds), seconds: end }];
    const period = this.ends.length > 1 ? this.ends.map((seconds, place) => ({ id: place + 1, seconds })) : [];
    this.plan = { groups, moments: { total, period, cumulative: [], interval: [] } };
    this.planWithoutFuel = { ...this.plan, groups: groups.slice(0, -1) };
  }

  read(values: Float64Array, firstPeriod = 0, lastPeriod = this.ends.length - 1): Reading {
    const width = 1 + this.plan.moments.period.length;
    const isWhole = lastPeriod - firstPeriod + 1 === this.ends.length;
    const [from, to] = isWhole ? [0, 0] : [firstPeriod + 1, lastPeriod + 1];
    const read = (name: Class, id: string, measure: string): number => {
      const first = this.firsts.get(name + id);
      if (first === undefined) return 0;
      const at = (first + (MEASURES[name] as readonly string[]).indexOf(measure)) * width;
      let total = 0;
      for (let column = STATES.includes(measure) ? to : from; column <= to; column++) total += values[at + column];
      return total;
    };
    return {
      seconds: this.ends[lastPeriod] - (this.ends[firstPeriod - 1] ?? 0),
      network: (measure) => read('network', '', measure),
      gallons: ({ upNode, downNode }) => read('fuel', ` ${upNode} ${downNode}`, 'FuelConsumptionTotal'),
      link: ({ upNode, downNode }, measure) => read('streetLink', ` ${upNode} ${downNode}`, measure),
      entry: ({ upNode, downNode }, measure) => read('entry', ` ${upNode} ${downNode}`, measure),
      movement: ({ upNode, downNode }, movement, measure) =>
        read('streetMovement', ` ${upNode} ${downNode} ${movement}`, measure),
      greenSeconds: (node, phase) => read('phase', ` ${node} ${phase}`, 'GreenTimeTotal'),
    };
  }
}
