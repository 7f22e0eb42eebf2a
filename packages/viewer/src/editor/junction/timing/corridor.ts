// The signals along a street, in both directions.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { movementsOf, onward } from '@corsim/scenario/internal';
import { STREET_LINK } from '@corsim/scenario/internal/formats';
import { arrivingAt, type Junction, straightestOf, streetsOf } from '../case/junction.js';
import { isSignal, type Plan, planAt, type Signal } from '../case/plans.js';
import { streetsByRank } from '../control/approaches.js';

/** One direction's stop line. */
export interface Passage {
  link: StreetLink;
  turn: TurnName;
  /** Seconds at the free-flow speeds, from that direction's first node. */
  travel: number;
}

export interface Stop {
  node: number;
  /** From the corridor's first node. */
  feet: number;
  plan: Plan<Signal>;
  /** With the corridor's direction, and against it. A one-way street has only one. */
  passages: [Passage | undefined, Passage | undefined];
}

/** On either side of the junction. More would not fit the diagram. */
const MOST_SIGNALS = 7;
const FEET_PER_SECOND = 5280 / 3600;

/** A street goes on by its through movement, or round a bend. */
function wayOn(link: StreetLink): number | undefined {
  const turns = movementsOf(link);
  return link.receivers.through ?? (turns.length === 1 && turns[0] !== 'uTurn' ? link.receivers[turns[0]] : undefined);
}

const secondsOn = ({ length, freeFlowMph }: StreetLink): number =>
  length / ((freeFlowMph || STREET_LINK.freeFlowMph) * FEET_PER_SECOND);

/** In order. It ends where traffic has to stop for a sign or a roundabout, as no band goes through those. */
function linksThrough(scenario: Scenario, period: number, start: StreetLink): StreetLink[] {
  const { links } = streetsOf(scenario);
  const controlOf = ({ downNode }: StreetLink): Plan['control'] | undefined =>
    planAt(scenario, downNode, period)?.control;
  const isStopped = (link: StreetLink): boolean => {
    const control = controlOf(link);
    return (
      control?.kind === 'roundabout' ||
      (control?.kind === 'signs' &&
        control.approaches.some(({ upNode, sign }) => upNode === link.upNode && sign === 'stop'))
    );
  };
  const passed = new Set([start.downNode]);
  const walk = (step: (link: StreetLink) => StreetLink | undefined): StreetLink[] => {
    const chain: StreetLink[] = [];
    for (let link = step(start), signals = 0; link && signals < MOST_SIGNALS; link = step(link)) {
      if (isStopped(link) || passed.size === passed.add(link.downNode).size) break;
      chain.push(link);
      signals += Number(isSignal(controlOf(link)));
    }
    return chain;
  };
  const before = walk(({ upNode, downNode }) => {
    const feeders = arrivingAt(scenario, upNode);
    return feeders.find((each) => wayOn(each) === downNode);
  });
  return [...before.reverse(), start, ...walk((link) => links.get(onward(link, wayOn(link) ?? 0)))];
}

/** The signals of the street that `start` is part of. The other direction may be a road of its own between them. */
function corridorOf(scenario: Scenario, period: number, start: StreetLink, opposite?: StreetLink): Stop[] {
  const [forward, back] = [start, opposite].map((link) => {
    let [feet, travel] = [0, 0];
    const chain = link ? linksThrough(scenario, period, link) : [];
    const marks = chain.map((each) => ({
      link: each,
      turn: straightestOf(each),
      feet: (feet += each.length),
      travel: (travel += secondsOn(each)),
    }));
    const own = marks.find((mark) => mark.link === link);
    return new Map(marks.map((mark) => [mark.link.downNode, { ...mark, feet: mark.feet - own!.feet }]));
  });
  const stops = [...new Set([...forward.keys(), ...back.keys()])].flatMap((node): Stop[] => {
    const plan = planAt(scenario, node, period);
    if (!plan || !isSignal(plan.control)) return [];
    const feet = forward.get(node)?.feet ?? -back.get(node)!.feet;
    return [{ node, feet, plan: plan as Plan<Signal>, passages: [forward.get(node), back.get(node)] }];
  });
  stops.sort((a, b) => a.feet - b.feet);
  return stops.map((stop) => ({ ...stop, feet: stop.feet - stops[0].feet }));
}

export interface Corridor {
  /** The junction's own approaches: that in the corridor's direction, and any against it. */
  street: StreetLink[];
  stops: Stop[];
}

/** For each street of a junction, that with the most signals first. */
export function corridorsAt(junction: Junction, period: number): Corridor[] {
  return streetsByRank(junction, period)
    .map((street) => ({ street, stops: corridorOf(junction.scenario, period, street[0], street[1]) }))
    .sort((a, b) => b.stops.length - a.stops.length);
}
