// Where each phase of an actuated signal runs: its ring, its barrier group and its turn there.
import type { ActuatedSignal, Phase } from '../model/control.js';

type Sequence = Pick<ActuatedSignal, 'phases' | 'rings'>;

/** All count from 0. */
export interface RingPlace {
  ring: number;
  barrier: number;
  /** Among the ring's phases in that barrier group. */
  position: number;
}

/** The phases that are coordinated, and that a run starts in, unless the plan names others. */
const MAIN_THROUGHS = [2, 6];

export const clearanceOf = ({ yellow, redClearance }: Phase): number => yellow + redClearance;

/** The green that a walk needs: itself and its clearance, or a leading interval and the vehicles' minimum after it. */
export function crossingTimeOf({ pedestrians, minGreen }: Phase): number {
  if (!pedestrians) return 0;
  const { walk, clearance, leadingInterval = 0 } = pedestrians;
  return Math.max(walk + clearance, leadingInterval && leadingInterval + minGreen);
}

/** Its own `rings`, or else the NEMA dual ring, which has all eight numbers whether or not the signal uses them. */
export function ringsOf({ phases, rings }: Sequence): number[][][] {
  if (rings) return rings;
  const lags = (id: number): boolean => phases.some((phase) => phase.id === id && phase.lag);
  const pair = (odd: number): number[] => (lags(odd) && !lags(odd + 1) ? [odd + 1, odd] : [odd, odd + 1]);
  return [1, 5].map((first) => [pair(first), pair(first + 2)]);
}

/** The phases that the signal has, by barrier group and then by ring, in their order of service. */
export function barrierGroupsOf(signal: Sequence): Phase[][][] {
  const rings = ringsOf(signal);
  const named = (id: number): Phase[] => signal.phases.filter((phase) => phase.id === id);
  return rings[0].map((_, barrier) => rings.map((ring) => ring[barrier].flatMap(named)));
}

/** By phase number. */
export function ringPlacesOf(signal: Sequence): Map<number, RingPlace> {
  const places = new Map<number, RingPlace>();
  ringsOf(signal).forEach((groups, ring) =>
    groups.forEach((ids, barrier) => ids.forEach((id, position) => places.set(id, { ring, barrier, position }))),
  );
  return places;
}

/** Phases can be green together if they are in different rings of one barrier group. */
export function concurrencyOf(signal: Sequence): (a: Phase, b: Phase) => boolean {
  const places = ringPlacesOf(signal);
  return (a, b) => {
    const [first, second] = [places.get(a.id), places.get(b.id)];
    // A phase without a place is an error of its own, and should cause no others.
    if (!first || !second) return true;
    return a === b || (first.ring !== second.ring && first.barrier === second.barrier);
  };
}

/** The phases that a plan keeps in step. Of a free controller, those that it would. */
export function mainPhasesOf({ phases, coordination }: Pick<ActuatedSignal, 'phases' | 'coordination'>): Phase[] {
  const ids = coordination?.phases ?? MAIN_THROUGHS;
  return phases.filter(({ id }) => ids.includes(id));
}

/** Whether a phase's maximum can end its green. Under coordination its force-off may have taken over. */
export const heedsMaximum = (signal: Pick<ActuatedSignal, 'phases' | 'coordination'>, phase: Phase): boolean =>
  !signal.coordination ||
  (!(phase.inhibitMax ?? signal.coordination.inhibitMax) && !mainPhasesOf(signal).includes(phase));

/** The phases that are green when a run starts: the main ones, and the first of each other ring beside them. */
export function startingPhasesOf(signal: Sequence & Pick<ActuatedSignal, 'coordination'>): Phase[] {
  const main = mainPhasesOf(signal);
  const groups = barrierGroupsOf(signal);
  const isHome = (group: Phase[][]): boolean => group.flat().some((phase) => main.includes(phase));
  const home = groups.find(isHome) ?? groups.find((group) => group.flat().length > 0) ?? [];
  return home.flatMap((ring) => ring.find((phase) => main.includes(phase)) ?? ring.slice(0, 1));
}

/** One ring's phases in the order in which they run after the coordinated green. */
export interface RingCycle {
  coordinated: Phase | undefined;
  /** Those of its barrier group that follow it. */
  lagging: Phase[];
  /** Those of each other group. */
  across: Phase[][];
  /** Those of its group that run on the way back to it. */
  leading: Phase[];
}

/** For a signal that has a coordinated phase. */
export function ringCyclesOf(signal: Sequence & Pick<ActuatedSignal, 'coordination'>): RingCycle[] {
  const main = mainPhasesOf(signal);
  const places = ringPlacesOf(signal);
  const groups = barrierGroupsOf(signal);
  const home = places.get(main[0].id)!.barrier;
  const others = [...groups.slice(home + 1), ...groups.slice(0, home)];
  const isDualRing = !signal.rings && !signal.coordination?.splits;
  return groups[home].map((phases, ring) => {
    const at = phases.findIndex((phase) => main.includes(phase));
    // Beside the coordinated phase of another ring, only the second of a NEMA pair with a force-off is taken to lag.
    const leads = ({ id }: Phase, place: number): boolean =>
      at >= 0 ? place < at : !isDualRing || places.get(id)!.position === 0;
    return {
      coordinated: at >= 0 ? phases[at] : undefined,
      lagging: phases.filter((phase, place) => place !== at && !leads(phase, place)),
      across: others.map((group) => group[ring]),
      leading: phases.filter(leads),
    };
  });
}
