// Which traffic a crosswalk meets, and in which stages of a signal it has its walk. The engine and the checks share it.
import type { ActuatedSignal, Display, Phase, PretimedSignal } from '../model/control.js';
import type { Period } from '../model/scenario.js';
import type { Crosswalk, StreetLink } from '../model/streets.js';
import type { Stream } from './conflicts.js';
import { concurrencyOf } from './rings.js';
import { isFreeAt, isProtected, nodesRunBy, phasesServing, servedIn } from './services.js';
import { isGreenFor, kindOf, movementsOf } from './turns.js';

export type CrosswalkRef = Pick<Crosswalk, 'node' | 'leg'>;

/** A shorter all-red interval is a clearance, or a head start: it has no room for a walk and the time to get across. */
export const LEAST_PEDESTRIAN_PHASE = 10;

export const crosswalkKey = ({ node, leg }: CrosswalkRef): string => `${node} ${leg}`;

/** Each once, in the order in which the periods first give them. */
export function crosswalksOf(periods: readonly Pick<Period, 'crosswalks'>[]): CrosswalkRef[] {
  const given = periods.flatMap(({ crosswalks = [] }) => crosswalks);
  return [...new Map(given.map(({ node, leg }) => [crosswalkKey({ node, leg }), { node, leg }])).values()];
}

const isAhead = ({ movement }: Stream): boolean => kindOf(movement) === 'through' || kindOf(movement) === 'diagonal';

/** The first list that has anything. */
const firstOf = <Item>(...lists: Item[][]): Item[] => lists.find((list) => list.length > 0) ?? [];

/** The traffic of a junction, as those who cross one of its legs see it. */
export class CrosswalkTraffic {
  /** The streams that come out of the leg or go into it. */
  readonly crossing: Stream[];
  /** Those of them with which no walk is ever shown: all but the turns into the leg and the right turns out of it. */
  readonly barring: Stream[];
  /** The through traffic alongside, and the turns of an approach that has none, such as the stem of a T. */
  readonly parallel: Stream[];
  private readonly streams: Stream[];

  constructor(
    approaches: readonly StreetLink[],
    private readonly leg: number,
  ) {
    this.streams = approaches.flatMap((link) => movementsOf(link).map((movement) => ({ link, movement })));
    this.crossing = this.streams.filter((stream) => this.leaves(stream) || this.enters(stream));
    this.barring = this.crossing.filter((stream) =>
      this.leaves(stream) ? kindOf(stream.movement) !== 'right' : isAhead(stream),
    );
    this.parallel = this.streams.filter((stream) => {
      const { through } = stream.link.receivers;
      if (this.leaves(stream) || this.barring.includes(stream)) return false;
      return through === undefined || (stream.movement === 'through' && through !== leg);
    });
  }

  enters({ link, movement }: Stream): boolean {
    return link.receivers[movement] === this.leg;
  }

  /**
   * The places of the intervals with a walk. They are the signal's pedestrian phases; failing those, the parallel greens
   * with no arrow across the crosswalk; failing those too, any green that only turning traffic crosses it on.
   */
  walkIntervals({ approaches, intervals }: Pick<PretimedSignal, 'approaches' | 'intervals'>): number[] {
    const displayOf = (place: number, { link }: Stream): Display =>
      intervals.at(place % intervals.length)!.displays[approaches.indexOf(link.upNode)] ?? 'stop';
    const isGreen = (place: number, stream: Stream): boolean =>
      isGreenFor(displayOf(place, stream), stream.link, stream.movement);
    const isMoving = (place: number, stream: Stream): boolean => {
      let before = place;
      while (before > place - intervals.length && displayOf(before, stream) === 'amber') before--;
      return isGreen(before, stream);
    };
    const hasRightOfWay = (place: number, stream: Stream): boolean =>
      isMoving(place, stream) &&
      (this.leaves(stream) || !['green', 'throughAndRight', 'amber'].includes(displayOf(place, stream)));
    const places = [...intervals.keys()];
    const open = places.filter((place) => !this.barring.some((stream) => isMoving(place, stream)));
    return firstOf(
      places.filter(
        (place) =>
          intervals[place].seconds >= LEAST_PEDESTRIAN_PHASE &&
          intervals[place].displays.every((display) => display === 'red'),
      ),
      open.filter(
        (place) =>
          this.parallel.some((stream) => isGreen(place, stream)) &&
          !this.crossing.some((stream) => hasRightOfWay(place, stream)),
      ),
      open.filter((place) => this.streams.some((stream) => isGreen(place, stream))),
    );
  }

  /**
   * The phase that its button calls. That is one for pedestrians alone; failing that, a parallel one; failing that too,
   * any that only turning traffic crosses it in.
   */
  walkPhase(signal: ActuatedSignal): Phase | undefined {
    const serving = (among: readonly Phase[], streams: Stream[]): Phase[] => {
      const all = streams.flatMap(({ link, movement }) => phasesServing(signal, link, movement));
      return among.filter((phase) => all.includes(phase));
    };
    const barred = serving(signal.phases, this.barring);
    const clear = signal.phases.filter((phase) => !barred.includes(phase));
    const safe = clear.filter((phase) => this.rivalsOf(signal, phase).length === 0);
    // A walk beside its own traffic is kept, and warned of, before one is taken from a phase that has none.
    const open = safe.some((phase) => phase.pedestrians) || serving(safe, this.parallel).length > 0 ? safe : clear;
    // The through traffic on its own side of the street never runs with a left arrow across it.
    const nearSide = this.parallel.filter(({ link }) => link.receivers.right === this.leg);
    const parallel = firstOf(serving(open, nearSide), serving(open, this.parallel), open);
    const timed = (among: Phase[]): Phase[] => among.filter(({ pedestrians }) => pedestrians);
    const exclusive = timed(open).filter((phase) => servedIn(signal, phase).length === 0);
    return firstOf(exclusive, timed(parallel), timed(serving(open, this.parallel)), parallel).at(0);
  }

  /** The streams that may cross it with the right of way while a phase is green. */
  rivalsOf(signal: ActuatedSignal, phase: Phase): Stream[] {
    const mayRunTogether = concurrencyOf(signal);
    // At one node, the dual ring's barrier is taken to keep the two streets apart.
    const isCustom = signal.rings !== undefined || nodesRunBy(signal).length > 1;
    return this.crossing.filter((stream) => {
      const { link, movement } = stream;
      const isBarring = this.barring.includes(stream);
      if (isBarring && isFreeAt(signal, link, movement)) return true;
      const rivals = phasesServing(signal, link, movement, (served) => isProtected(served) || (isBarring && isCustom));
      return rivals.some((other) => mayRunTogether(phase, other));
    });
  }

  private leaves({ link }: Stream): boolean {
    return link.upNode === this.leg;
  }
}

/** A signal that never changes, such as one that flashes, leaves pedestrians to cross as they do at signs. */
export const hasStages = ({ intervals }: Pick<PretimedSignal, 'intervals'>): boolean => intervals.length > 1;
