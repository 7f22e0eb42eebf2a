import type { TurnName } from '@corsim/scenario';
import { countsAs, MOVEMENTS } from '@corsim/scenario/internal';
import { LinkReading } from '@corsim/study';
import { LaneTally } from '@corsim/study/internal';
import { estimate, ratio, sumOf } from '../estimate.js';
import { heldBack } from '../report/link-findings.js';
import { roundaboutFindings } from '../report/roundabout-findings.js';
import { turnsOf, type Approach } from '../site/intersections.js';
import type { Span } from '../span.js';
import type { Surveyed } from '../surveyed.js';
import { laneCapacity, vehiclesOf } from './lane-capacity.js';
import type { StopLine } from './stop-lines.js';

/** What a movement asks of its lanes, in veh/h. NaN stands for what cannot be worked out. */
export interface Load {
  /** By run: those served, and the growth of those held on the way. */
  demands: number[];
  /** Of the lanes from which it is made, whatever else uses them. */
  capacity: number;
  /** The demand of those lanes over their capacity. */
  volumeOverCapacity: number;
}

/** A link's demand, shared among its movements. Those held upstream would turn as those that reached the link did. */
function demandsOf(span: Span, { road }: Approach, held: number): number[] {
  const turns = turnsOf(road);
  const tripsOf = (turn: TurnName): number => span.movement(road, turn, 'Trips');
  const arrivals = turns.map((turn) => {
    // The readings have one column for the movements that count as the same.
    const fellows = turns.filter((other) => countsAs(other) === countsAs(turn));
    const all = sumOf(fellows, tripsOf);
    const growth = span.gain(road, LinkReading.presentByTurn + MOVEMENTS.indexOf(countsAs(turn)));
    return Math.max(0, tripsOf(turn) + growth * (all > 0 ? tripsOf(turn) / all : 1 / fellows.length));
  });
  const [demand, arrived] = [Math.max(0, sumOf(turns, tripsOf) + held), sumOf(arrivals, Number)];
  return arrivals.map((own) => span.hourly(arrived > 0 ? (demand * own) / arrived : 0));
}

/** As in the HCM, a movement that gives way to nobody has no capacity. */
const isLimited = ({ control, link }: Approach, turn: TurnName): boolean =>
  control !== 'none' || (countsAs(turn) === 'left' && link.opposingNode !== undefined);

/**
 * Gives the load of each of an approach's movements.
 *
 * @param window The place of the spans' times among the stop lines' windows.
 */
export function loadReader(
  { site, runs }: Surveyed,
  lines: StopLine[],
  spans: Span[],
  window: number,
): (approach: Approach) => Map<TurnName, Load> {
  const held = spans.map((span) => heldBack(span, site));
  const roundaboutLanes = roundaboutFindings(site, spans);
  const lanes = lines.map((line, place) => {
    const start = (place * line.windows.length + window) * LaneTally.width;
    const tally = Float64Array.from({ length: LaneTally.width }, (_, column) =>
      sumOf(runs, ({ survey }) => survey.stopLines![start + column]),
    );
    const { upNode, downNode } = line.approach.road;
    const entry = roundaboutLanes.filter((each) => each.upNode === upNode && each.downNode === downNode);
    // A free bypass is none of a roundabout's lanes, and has no capacity.
    const atRoundabout = entry.find(({ lane }) => lane === line.lane)?.capacity.mean ?? NaN;
    return { line, tally, capacity: entry.length > 0 ? atRoundabout : laneCapacity(tally, line) };
  });

  return (approach) => {
    const turns = turnsOf(approach.road);
    const byRun = spans.map((span, run) => demandsOf(span, approach, held[run][approach.road.row]));
    const demands = turns.map((_, place) => estimate(byRun.map((own) => own[place])));
    const own = lanes.filter(({ line }) => line.approach === approach);
    const serving = (turn: TurnName): typeof own => own.filter(({ line }) => line.movements.includes(turn));
    // A lane that no vehicle of a movement used gets a share only if no other did.
    const useOf = (group: typeof own, turn: TurnName): number =>
      sumOf(group, ({ tally, line }) => (line.movements.includes(turn) ? vehiclesOf(tally, line, turn) + 1e-6 : 0));
    const loadOf = (turn: TurnName, place: number): Load => {
      const group = serving(turn).filter(({ capacity }) => !Number.isNaN(capacity));
      const capacity = isLimited(approach, turn) && group.length > 0 ? sumOf(group, (lane) => lane.capacity) : NaN;
      const asked = sumOf(
        turns,
        (each) => demands[turns.indexOf(each)].mean * (useOf(group, each) / useOf(own, each) || 0),
      );
      // A lane that carried nothing counts as carrying one vehicle in the time, so that its ratio is large and finite.
      return {
        demands: byRun.map((run) => run[place]),
        capacity,
        volumeOverCapacity: ratio(asked, Math.max(capacity, spans[0].hourly(1))),
      };
    };
    return new Map(turns.map((turn, place) => [turn, loadOf(turn, place)]));
  };
}
