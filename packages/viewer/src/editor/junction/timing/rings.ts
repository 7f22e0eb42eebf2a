// A signal's timing as its ring-and-barrier diagram shows it, and what dragging that does.
import type { Edit, Phase, Scenario, StreetLink, TurnName } from '@corsim/scenario';
import {
  approachOf,
  barrierGroupsOf,
  fullSplitOf,
  hasAmber,
  isGreenFor,
  runsOf,
  secondsOf,
  servedIn,
  sum,
} from '@corsim/scenario/internal';
import { sequenceOf, type Split, stagesOf, toTenth } from '@corsim/scenario/internal/formats';
import { Refusal } from '../../working/outcome.js';
import { streetsOf } from '../case/junction.js';
import { type Plan, periodsOf, type Scope, type Signal } from '../case/plans.js';
import { signalledTurnsOf } from '../control/approaches.js';
import { asSplits, leastSplitOf, lengthOf } from './splits.js';

export interface Bar extends Split {
  yellow: number;
  red: number;
  streams: { link: StreetLink; turn: TurnName }[];
}

export interface Rings {
  /** A free signal has no cycle, and its bars are its maximum greens with their clearances. */
  isFree: boolean;
  /** By barrier group and ring. A ring that has no phase in a group has an empty list there. */
  groups: Bar[][][];
}

/** The end of one bar. That of the last bar in a group is the barrier. */
export interface Edge {
  group: number;
  ring: number;
  place: number;
}

export function ringsAt(scenario: Scenario, control: Signal): Rings {
  const { links } = streetsOf(scenario);
  if (control.kind === 'pretimed') {
    const runs = runsOf(control);
    const bars = stagesOf(control).map(({ fixed, ...split }, place): Bar => {
      const [green, ...rest] = runs[place];
      const streams = control.approaches.flatMap((upNode, at) => {
        const link = links.get({ upNode, downNode: control.node });
        return link
          ? signalledTurnsOf(link).flatMap((turn) =>
              isGreenFor(green.displays[at] ?? 'red', link, turn) ? { link, turn } : [],
            )
          : [];
      });
      const red = rest.some(hasAmber) ? secondsOf(rest.slice(rest.findLastIndex(hasAmber) + 1)) : 0;
      return { ...split, yellow: secondsOf(rest.filter(hasAmber)), red, streams };
    });
    return { isFree: false, groups: bars.length > 0 ? [[bars]] : [] };
  }
  const signal = asSplits(control);
  const isFree = !signal.coordination?.splits;
  const splits = sequenceOf(signal, (phase) => fullSplitOf(signal, phase)).flat(2);
  const barOf = (phase: Phase): Bar => {
    const split = splits.find((each) => each.phase === phase.id)!;
    const streams = servedIn(signal, phase).flatMap((served) => {
      const link = links.get(approachOf(signal, served));
      return link ? served.movements.map((turn) => ({ link, turn })) : [];
    });
    const [seconds, least] = [toTenth(split.seconds), toTenth(Math.max(split.least, leastSplitOf(phase)))];
    return {
      ...split,
      seconds,
      least,
      isMain: split.isMain && !isFree,
      yellow: phase.yellow,
      red: phase.redClearance,
      streams,
    };
  };
  const groups = barrierGroupsOf(signal).filter((rings) => rings.flat().length > 0);
  const isUsed = (_: unknown, ring: number): boolean => groups.some((rings) => rings[ring].length > 0);
  return { isFree, groups: groups.map((rings) => rings.filter(isUsed).map((ring) => ring.map(barOf))) };
}

export const cycleIn = ({ groups }: Rings): number => toTenth(sum(groups.map((group) => lengthOf(group))));

export const isBarrier = ({ groups }: Rings, { group, ring, place }: Edge): boolean =>
  place === groups[group][ring].length - 1;

const spareIn = (bars: readonly Bar[]): number =>
  toTenth(sum(bars.map(({ seconds, least }) => Math.max(0, seconds - least))));

/** For each ring that an edge lies in, the bars on either side of it, from the nearest. */
function sidesOf(rings: Rings, edge: Edge): [Bar[], Bar[]][][] {
  const { groups } = rings;
  const bars = groups[edge.group][edge.ring];
  if (!isBarrier(rings, edge)) return [[[bars.slice(0, edge.place + 1).reverse(), bars.slice(edge.place + 1)]]];
  const filled = (group: Bar[][]): Bar[][] => group.filter(({ length }) => length > 0);
  const before = filled(groups[edge.group]).map((ring): [Bar[], Bar[]] => [ring.toReversed(), []]);
  return [before, filled(groups[(edge.group + 1) % groups.length]).map((ring) => [[], ring])];
}

/**
 * Moves an edge by as much of `seconds` as the minimums allow. The cycle stays, and so do the rings' barriers. With
 * `takesLongest`, beyond the edge the longest bars give and take first, and not the nearest.
 */
export function withEdgeMoved(before: Rings, edge: Edge, seconds: number, takesLongest = false): Rings {
  const rings = {
    ...before,
    groups: before.groups.map((group) => group.map((ring) => ring.map((bar) => ({ ...bar })))),
  };
  if (rings.isFree) {
    const bar = rings.groups[edge.group][edge.ring][edge.place];
    bar.seconds = toTenth(Math.max(bar.least, bar.seconds + seconds));
    return rings;
  }
  const sides = sidesOf(rings, edge).flat();
  if (takesLongest) for (const [, beyond] of sides) beyond.sort((a, b) => b.seconds - a.seconds);
  const [takers, givers] = (seconds > 0 ? [0, 1] : [1, 0]).map((side) =>
    sides.map((pair) => pair[side]).filter(({ length }) => length > 0),
  );
  const moved = Math.min(Math.abs(seconds), ...givers.map(spareIn));
  for (const [nearest] of takers) nearest.seconds = toTenth(nearest.seconds + moved);
  for (const bars of givers) {
    let owed = moved;
    for (const bar of bars) {
      const paid = Math.min(owed, spareIn([bar]));
      [bar.seconds, owed] = [toTenth(bar.seconds - paid), toTenth(owed - paid)];
    }
  }
  return rings;
}

/** A split that is typed takes its time from the bars after it in its ring, then from those before, then across the barrier. */
export function withSplitTyped(before: Rings, { phase }: Bar, seconds: number): Rings {
  const group = before.groups.findIndex((each) => each.flat().some((bar) => bar.phase === phase));
  const ring = before.groups[group].findIndex((bars) => bars.some((bar) => bar.phase === phase));
  const place = before.groups[group][ring].findIndex((bar) => bar.phase === phase);
  const last = before.groups[group][ring].length - 1;
  const lackIn = ({ groups }: Rings): number => toTenth(seconds - groups[group][ring][place].seconds);
  let rings = before;
  const move = (edge: Edge, sign: number): unknown => (rings = withEdgeMoved(rings, edge, sign * lackIn(rings)));
  if (place < last) move({ group, ring, place }, 1);
  if (place > 0) move({ group, ring, place: place - 1 }, -1);
  if (before.groups.length > 1) rings = withEdgeMoved(rings, { group, ring, place: last }, lackIn(rings), true);
  if (place < last) move({ group, ring, place }, 1);
  if (lackIn(rings) === 0) return rings;
  const nearest = toTenth(seconds - lackIn(rings));
  throw new Refusal(
    `The other phases’ minimums allow ${nearest} s at ${nearest < seconds ? 'most' : 'least'} in this cycle.`,
  );
}

type Retiming = Omit<Extract<Edit, { kind: 'retime' }>, 'kind' | 'node' | 'periods'>;

export const retimeEdit = (plan: Plan, scope: Scope, timing: Retiming): Edit => ({
  ...{ kind: 'retime', node: plan.control.node, ...timing },
  periods: periodsOf(plan, scope),
});

export const splitsIn = ({ groups }: Rings): NonNullable<Retiming['splits']> =>
  groups.flat(2).map(({ phase, seconds }) => ({ phase, seconds }));

/** The offset as its plan codes it. That of a plan of force-offs is its yield point. */
export const offsetOf = (signal: Signal): number =>
  signal.kind === 'pretimed' ? signal.offset : (asSplits(signal).coordination?.offset ?? 0);
