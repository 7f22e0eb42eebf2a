// Changes to what a controller's phases serve, and to where they run. Each changes the signal that it is given.
import type { ActuatedSignal, LinkRef, Phase, PhaseInput, ServedMovements, TurnName } from '@corsim/scenario';
import { approachOf, barrierGroupsOf, linkKey, mainPhasesOf, ringsOf } from '@corsim/scenario/internal';
import { fill, isEqual, PHASE } from '@corsim/scenario/internal/formats';

/** With the defaults that timing needs. */
export const completePhase = (phase: PhaseInput): Phase => fill(phase, PHASE) as Phase;

const isItemOn = (signal: ActuatedSignal, item: ServedMovements, link: LinkRef): boolean =>
  linkKey(approachOf(signal, item)) === linkKey(link);

export const servedBy = (signal: ActuatedSignal, { serves }: Pick<Phase, 'serves'>, link: LinkRef): TurnName[] =>
  serves.filter((item) => isItemOn(signal, item, link)).flatMap(({ movements }) => movements);

export const itemFor = (
  signal: ActuatedSignal,
  { upNode, downNode }: LinkRef,
  movements: TurnName[],
): ServedMovements => ({
  upNode,
  ...(downNode !== signal.node && { downNode }),
  movements,
});

export function serve(signal: ActuatedSignal, phase: Phase, link: LinkRef, turns: readonly TurnName[]): void {
  const lacking = turns.filter((turn) => !servedBy(signal, phase, link).includes(turn));
  const item = phase.serves.find((each) => isItemOn(signal, each, link) && !each.protection);
  if (item) item.movements.push(...lacking);
  else if (lacking.length > 0) phase.serves.push(itemFor(signal, link, lacking));
}

export function without(
  signal: ActuatedSignal,
  items: readonly ServedMovements[],
  link: LinkRef,
  turns: readonly TurnName[],
): ServedMovements[] {
  return items.flatMap((item) => {
    if (!isItemOn(signal, item, link)) return item;
    const movements = item.movements.filter((turn) => !turns.includes(turn));
    return movements.length > 0 ? { ...item, movements } : [];
  });
}

/** Lets `change` move phases about in lists by ring and barrier group. The dual ring stays unstated if it still fits. */
export function rearrange(signal: ActuatedSignal, change: (rings: number[][][]) => void): void {
  const present = (rings: number[][][]): number[][][] =>
    rings.map((ring) => ring.map((ids) => ids.filter((id) => signal.phases.some((phase) => phase.id === id))));
  const rings = present(ringsOf(signal));
  change(rings);
  const after = present(rings);
  const leads = (id: number, other: number): boolean =>
    after.flat().some((ids) => ids.includes(id) && ids.indexOf(other) > ids.indexOf(id));
  const phases = signal.phases.map((phase) => {
    const odd = phase.id % 2 === 1 ? phase.id : phase.id - 1;
    const isAsItWas =
      leads(odd + 1, odd) ===
      (ringsOf({ phases: signal.phases })
        .flat()
        .find((ids) => ids.includes(odd))?.[0] ===
        odd + 1);
    return isAsItWas ? phase : { ...phase, lag: phase.id === odd && leads(odd + 1, odd) };
  });
  if (isEqual(present(ringsOf({ phases })), after) && !isEqual(signal.rings, after)) {
    phases.forEach(({ lag }, place) => (signal.phases[place].lag = lag));
    delete signal.rings;
    return;
  }
  const groups = [...after[0].keys()].filter((group) => after.some((ring) => ring[group].length > 0));
  signal.rings = after.map((ring) => groups.map((group) => ring[group])).filter((ring) => ring.flat().length > 0);
  for (const phase of signal.phases) phase.lag = false;
}

function isAskedFor({ priority, preemptions = [], overlaps = [] }: ActuatedSignal, id: number): boolean {
  const names = (value: unknown, name = ''): boolean =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).some(([key, inner]) => names(inner, Array.isArray(value) ? name : key))
      : value === id && /phases?$|limitedService/i.test(name);
  return names([priority, preemptions]) || overlaps.some(({ phases }) => isEqual(phases, [id]));
}

/**
 * Takes out those of `phases` that now serve nobody, and gives each one's split to its neighbour in the ring. One that
 * something else names stays. It gives the numbers of those that went.
 */
export function dropIdle(signal: ActuatedSignal, phases: readonly Phase[]): number[] {
  const isKept = (phase: Phase): boolean =>
    phase.serves.length > 0 ||
    Boolean(phase.pedestrians ?? phase.queueJump) ||
    isAskedFor(signal, phase.id) ||
    signal.phases.length === 1 ||
    (signal.coordination !== undefined && mainPhasesOf(signal).includes(phase));
  return phases.flatMap((phase) => {
    if (isKept(phase)) return [];
    const { coordination: plan, overlaps = [] } = signal;
    const ring =
      barrierGroupsOf(signal)
        .flat()
        .find((each) => each.includes(phase)) ?? [];
    const heir = ring[ring.indexOf(phase) + 1] ?? ring[ring.indexOf(phase) - 1];
    const [own, taker] = [phase, heir].map((each) => plan?.splits?.find((split) => split.phase === each?.id));
    if (own && taker) taker.seconds += own.seconds;
    if (plan?.splits) plan.splits = plan.splits.filter((split) => split !== own);
    for (const overlap of overlaps) overlap.phases = overlap.phases.filter((id) => id !== phase.id);
    rearrange(signal, () => (signal.phases = signal.phases.filter((each) => each !== phase)));
    return phase.id;
  });
}
