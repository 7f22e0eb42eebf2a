import { clamp } from '@corsim/geometry';
import type { TurnName } from '@corsim/scenario';
import { countsAs } from '@corsim/scenario/internal';
import { estimate, percentile, sumOf, type Estimate } from '../estimate.js';
import { levelOf, type Level } from '../levels.js';
import { approachDelay, corsimDelayOf, movementDelay, perVehicle, type Delay } from '../measures.js';
import { turnsOf, type Approach, type Intersection, isGradedWhole } from '../site/intersections.js';
import { placeOf, type Place, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { over, type Surveyed, type Times } from '../surveyed.js';

/** The two spans that a report describes. */
export type PeakAndWhole<Value> = Record<'peak' | 'whole', Value>;

export interface Service {
  /** veh/h. */
  volume: Estimate;
  /** Control delay per vehicle served, in seconds, with that on the links and entries that lead only to the approach. */
  delay: Estimate;
  /** Absent where the HCM defines none, or no vehicle came. */
  level?: Level;
}

/** The service of an approach or a movement. */
interface OfLink extends PeakAndWhole<Service> {
  /** `DelayControlPerVehicle` over the whole run, as in the `.out`: the last link's alone, shared with those still on it. */
  corsimDelay: Estimate;
}

export interface ApproachFinding extends Place, OfLink {
  control: Approach['control'];
  movements: ({ movement: TurnName } & OfLink)[];
}

export interface IntersectionFinding extends PeakAndWhole<Service> {
  node: number;
  name?: string;
  control: Intersection['control'];
  approaches: ApproachFinding[];
}

/** Lengths are in feet, and are those of the longest queue of each cycle. */
export interface QueueFinding extends Place {
  lanes: string;
  storage: number;
  mean: Estimate;
  /** Over the cycles of all the runs together. */
  percentile95: number;
  /** The share of cycles in which it outgrew its pocket or filled its road. */
  fullShare: number;
  /** Whether that is so of the 95th percentile. */
  isFull: boolean;
  /** A queue is followed no further than its road. These say whether the mean, and the percentile, may be longer. */
  isMeanCutOff: boolean;
  isPercentileCutOff: boolean;
}

/** A queue can outgrow a pocket but not its road, which is full with less than 5% left: from a car's space to a truck's. */
const lastSpaceOf = (road: number): number => clamp(0.05 * road, 20, 60);

/**
 * Where only some approaches have a sign, the HCM gives a level to those and to the other road's opposed left turns, but
 * not to that road or to the whole intersection, whose many undelayed vehicles would hide the others.
 */
export function intersectionFindings(site: Site, spans: PeakAndWhole<Span[]>): IntersectionFinding[] {
  return site.intersections.map(({ node, name, control, approaches }) => {
    function serviceOf(hasLevel: boolean, delayIn: (span: Span) => Delay): PeakAndWhole<Service> {
      const [peak, whole] = [spans.peak, spans.whole].map((runs): Service => {
        const delays = runs.map(delayIn);
        const delay = estimate(delays.map(perVehicle));
        const level = hasLevel ? levelOf(control === 'signal' ? 'signal' : 'sign', delay.mean) : undefined;
        return { volume: estimate(delays.map(({ trips }) => runs[0].hourly(trips))), delay, level };
      });
      return { peak, whole };
    }
    function findingOf(approach: Approach): ApproachFinding {
      const isControlled = approach.control !== 'none';
      const movements = turnsOf(approach.road).map((movement) => {
        const isOpposed = countsAs(movement) === 'left' && approach.link.opposingNode !== undefined;
        return {
          movement,
          ...serviceOf(isControlled || isOpposed, (span) => movementDelay(span, approach, movement)),
          corsimDelay: over(spans.whole, (span) => corsimDelayOf(span, approach.road, movement)),
        };
      });
      return {
        ...placeOf(site, approach.road),
        control: approach.control,
        ...serviceOf(isControlled, (span) => approachDelay(span, [approach])),
        corsimDelay: over(spans.whole, (span) => corsimDelayOf(span, approach.road)),
        movements: movements.filter(({ whole }) => !Number.isNaN(whole.delay.mean)),
      };
    }
    const overall = serviceOf(isGradedWhole(control), (span) => approachDelay(span, approaches));
    return { node, ...(name && { name }), control, ...overall, approaches: approaches.map(findingOf) };
  });
}

/** Of those that have a level. */
export function worstApproach(
  { approaches }: IntersectionFinding,
  span: keyof PeakAndWhole<unknown>,
): ApproachFinding | undefined {
  return approaches.filter((each) => each[span].level).sort((a, b) => b[span].delay.mean - a[span].delay.mean)[0];
}

/** The one that takes most of its storage. */
export function tightestQueue(queues: QueueFinding[]): QueueFinding | undefined {
  return queues
    .filter(({ percentile95 }) => percentile95 >= 0)
    .sort((a, b) => Number(b.isFull) - Number(a.isFull) || b.percentile95 / b.storage - a.percentile95 / a.storage)[0];
}

/** Over the cycles whose middles lie within some times; by default, over all. */
export function queueFindings({ site, runs }: Surveyed, times?: Times): QueueFinding[] {
  return site.laneGroups.map(({ approach, name, storage, links, cycleSeconds }, place) => {
    const isWithin = (_: number, cycle: number, { length }: number[]): boolean =>
      !times || length === 1 || ((cycle + 0.5) * cycleSeconds >= times.from && (cycle + 0.5) * cycleSeconds < times.to);
    const byRun = runs.map(({ survey }) => [...survey.queues[place]].filter(isWithin));
    const cycles = byRun.flat();
    const road = sumOf(links, (row) => site.links[row].length);
    const isCutOff = (feet: number): boolean => feet > Math.max(0, road - lastSpaceOf(road));
    const fills = (feet: number): boolean => feet > storage || isCutOff(feet);
    const percentile95 = percentile(cycles, 0.95);
    return {
      ...placeOf(site, approach.road),
      lanes: name,
      storage,
      mean: estimate(byRun.map((own) => sumOf(own, Number) / own.length)),
      percentile95,
      fullShare: cycles.filter(fills).length / cycles.length,
      isFull: fills(percentile95),
      isMeanCutOff: cycles.some(isCutOff),
      isPercentileCutOff: isCutOff(percentile95),
    };
  });
}
