// When a movement has its green, at full demand, under any plan that has a cycle.
import type { Times } from '@corsim/analysis/internal';
import { phaseTimes, type StreetLink, type TurnName } from '@corsim/scenario';
import { channelSign, isFreeAt, isGreenFor, phasesServing, span } from '@corsim/scenario/internal';
import { cycleOf, type Signal } from '../case/plans.js';
import { asSplits, modulo, unplacedIn } from './splits.js';

export interface Stream {
  link: StreetLink;
  turn: TurnName;
}

/** In one cycle, from system zero. A green that runs on into the next phase's has the clearance between them. */
function greensInCycle(signal: Signal, { link, turn }: Stream, cycle: number): Times[] {
  if (channelSign(link, turn) || (signal.kind === 'actuated' && isFreeAt(signal, link, turn)))
    return [{ from: 0, to: cycle }];
  if (signal.kind === 'pretimed') {
    const shown = signal.intervals.map(({ displays }) => displays[signal.approaches.indexOf(link.upNode)] ?? 'red');
    const goesAround = (place: number, step: number): boolean => {
      const display = span(0, shown.length)
        .map((count) => shown.at((place + step * count) % shown.length)!)
        .find((each) => each !== 'amber');
      return display !== undefined && isGreenFor(display, link, turn);
    };
    let time = signal.offset;
    return signal.intervals.flatMap(({ seconds }, place) => {
      const times = { from: time, to: (time += seconds) };
      return goesAround(place, -1) && goesAround(place, 1) ? times : [];
    });
  }
  const planned = asSplits(signal);
  if (unplacedIn(planned)) return [];
  const ids = phasesServing(planned, link, turn).map(({ id }) => id);
  const own = phaseTimes(planned).filter(({ phase }) => ids.includes(phase));
  return own.map(({ greenStart, yellowStart, end }) => {
    const runsOn = own.some((next) => next.greenStart === end);
    return {
      from: greenStart,
      to: greenStart + (modulo((runsOn ? end : yellowStart) - greenStart, cycle) || (runsOn ? cycle : 0)),
    };
  });
}

/** In order, over a span of time. `shift` is added to the offset. */
export function greensOf(control: Signal, stream: Stream, within: Times, shift = 0): Times[] {
  const cycle = cycleOf(control)!;
  const once = greensInCycle(control, stream, cycle).map(({ from, to }) => ({
    from: modulo(from + shift, cycle),
    seconds: to - from,
  }));
  const all = span(Math.floor(within.from / cycle) - 1, Math.ceil(within.to / cycle))
    .flatMap((count) =>
      once.map(({ from, seconds }) => ({ from: from + count * cycle, to: from + count * cycle + seconds })),
    )
    .sort((a, b) => a.from - b.from);
  const greens: Times[] = [];
  for (const green of all) {
    const last = greens.at(-1);
    if (last && green.from <= last.to + 0.05) last.to = Math.max(last.to, green.to);
    else greens.push(green);
  }
  return greens;
}

/** Of its longest green, from system zero. Undefined if it has none, or is never stopped. */
export function greenStartOf(control: Signal, stream: Stream): number | undefined {
  const cycle = cycleOf(control)!;
  const greens = greensOf(control, stream, { from: 0, to: 2 * cycle }).filter(({ from }) => from >= 0 && from < cycle);
  return greens.sort((a, b) => b.to - b.from - (a.to - a.from)).at(0)?.from;
}

/** A new plan whose green for a movement starts when the old plan's did, so that it keeps its place in a progression. */
export function inStepWith<After extends Signal>(old: Signal, after: After, stream: Stream): After {
  const cycle = cycleOf(after);
  const [was, now] = [old, after].map((each) => (cycle && cycleOf(each) ? greenStartOf(each, stream) : undefined));
  if (!cycle || was === undefined || now === undefined) return after;
  const moved = (offset = 0): number => modulo(Math.round(offset + was - now), cycle);
  if (after.kind === 'pretimed') return { ...after, offset: moved(after.offset) };
  const plan = after.coordination!;
  return {
    ...after,
    coordination: {
      ...plan,
      ...(plan.splits ? { offset: moved(plan.offset) } : { yieldPoint: moved(plan.yieldPoint) }),
    },
  };
}
