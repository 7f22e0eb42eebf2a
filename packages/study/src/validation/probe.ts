import { Simulation } from '@corsim/engine';
import { listObjects, type SamplingPlan } from '@corsim/outproc';
import type { Scenario } from '@corsim/scenario';
import { Nodes } from '@corsim/scenario/internal';
import type { ClassName } from '@corsim/txd';
import { isOfApproach } from '../field/field-data.js';
import { groupBy, mean, sum } from '../lists.js';
import type { Gauge } from '../runs/gauges/gauge.js';
import { gaugesFor, readGauge } from './gauging.js';
import { isStreet, linkName } from './roads.js';
import type { Leg } from './sites.js';
import { lengthOf, MPH_PER_FPS, type Observation, type Span } from './survey.js';

const FEET_PER_MILE = 5280;

/** Vehicles, vehicle-miles and vehicle-minutes. They add up over time, so a span is the difference of two moments. */
const TOTALS = ['VehiclesDischarged', 'TravelDistanceTotal', 'TravelTimeTotal'];
const [VEHICLES, MILES, MINUTES] = TOTALS.keys();

function classOf({ road, movement }: Leg, nodes: Nodes): ClassName {
  return nodes.isEntry(road) ? 'entry' : movement ? 'streetMovement' : isStreet(road) ? 'streetLink' : 'freewayLink';
}

const labelOf = ({ road, movement }: Leg): string => `Link ${linkName(road)}${movement ? ` ${movement}` : ''}`;

/** Takes from runs the model's value for each observation. */
export class Probe {
  readonly plan: SamplingPlan;
  readonly gauges: Gauge[];
  /** Where the reading of each observation that has a gauge is among a run's arrays, after the plan's. */
  private readonly gauged: Map<Observation, number>;
  /** Where each object's first total starts among a run's values. */
  private readonly starts = new Map<string, number>();
  /** The place among the plan's moments of each interval's end. */
  private readonly moments: Map<number, number>;
  private readonly intervalSeconds: number;

  constructor(
    scenario: Scenario,
    private readonly observations: readonly Observation[],
  ) {
    const { description } = new Simulation(scenario);
    const intervalSeconds = (this.intervalSeconds = description.intervalSeconds);
    const ends = observations.flatMap((span) => [span.startSeconds, span.endSeconds].map((at) => at / intervalSeconds));
    const ids = [...new Set([...ends.map(Math.floor), ...ends.map(Math.ceil)])].filter(Boolean).sort((a, b) => a - b);
    const cumulative = ids.map((id) => ({ id, seconds: id * intervalSeconds }));
    this.moments = new Map(ids.map((id, place) => [id, place]));
    this.plan = { groups: [], moments: { total: [], period: [], cumulative, interval: [] } };

    const atApproaches = observations.filter(({ measure }) => isOfApproach(measure));
    this.gauges = gaugesFor(scenario, atApproaches);
    this.gauged = new Map(atApproaches.map((observation, at) => [observation, 1 + at]));

    const legs = observations
      .filter((each) => !this.gauged.has(each))
      .flatMap(({ site }) =>
        site.kind === 'route' ? [...site.legs, ...site.legs.map(({ road }) => ({ road }))] : site.legs,
      );
    const nodes = new Nodes(scenario);
    let start = 0;
    for (const group of groupBy(legs, (leg) => classOf(leg, nodes))) {
      const className = classOf(group[0], nodes);
      const measures = className === 'entry' ? ['Trips'] : TOTALS;
      const wanted = new Set(group.map(labelOf));
      const objects = listObjects(description, className).flatMap(({ label }, place) => {
        if (!wanted.has(label)) return [];
        this.starts.set(label, start);
        start += measures.length * ids.length;
        return [place];
      });
      this.plan.groups.push({ className, objects, measures });
    }
  }

  /**
   * The mean of the runs, as the field's value is the mean of its days. Pooling their vehicles would let one run's jam
   * outweigh the rest. A speed or a time is NaN if no vehicle of any run drove the link in that span.
   */
  read(results: readonly Float64Array[][]): number[] {
    const runs = results.map(([totals]) => totals);
    return this.observations.map((observation) => {
      const gauge = this.gauged.get(observation);
      if (gauge !== undefined)
        return readGauge(
          observation,
          results.map((arrays) => arrays[gauge]),
        );
      const { site, measure } = observation;
      if (measure === 'volume') return mean(runs.map((run) => this.over(observation, run, site.legs[0], VEHICLES)));
      const timesOn = (leg: Leg): number[] => {
        const times = runs.flatMap((run) => {
          const feet = FEET_PER_MILE * this.over(observation, run, leg, MILES);
          return feet > 0 ? [(60 * this.over(observation, run, leg, MINUTES) * leg.road.length) / feet] : [];
        });
        return times.length === 0 && site.kind === 'route' && leg.movement ? timesOn({ road: leg.road }) : times;
      };
      const speedIn = (seconds: number): number => (lengthOf(site) * MPH_PER_FPS) / seconds;
      if (measure === 'speed' && site.legs.length === 1) return mean(timesOn(site.legs[0]).map(speedIn));
      const along = sum(site.legs.map((leg) => mean(timesOn(leg))));
      return measure === 'speed' ? speedIn(along) : along;
    });
  }

  private over({ startSeconds, endSeconds }: Span, run: Float64Array, leg: Leg, which: number): number {
    const first = (this.starts.get(labelOf(leg)) ?? NaN) + which * this.moments.size;
    const after = (id: number): number => (id === 0 ? 0 : run[first + (this.moments.get(id) ?? NaN)]);
    const until = (seconds: number): number => {
      const id = seconds / this.intervalSeconds;
      const before = after(Math.floor(id));
      return before + (id % 1) * (after(Math.ceil(id)) - before);
    };
    return until(endSeconds) - until(startSeconds);
  }
}
