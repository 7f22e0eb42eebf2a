import type { LinkRef } from '../../model/common.js';
import type { ActuatedSignal, Coordination, Phase } from '../../model/control.js';
import { clearance, isCoordinated, isPressed, ringOrder } from './actuated.js';

const ringOf = ({ id }: Phase): number => (id - 1) >> 2;
const isSideStreet = ({ id }: Phase): boolean => (id - 1) % 4 >= 2;

/** Phases can be green together if they are in different rings, on the same side of the barrier. */
export const mayRunTogether = (a: Phase, b: Phase): boolean =>
  a === b || (ringOf(a) !== ringOf(b) && isSideStreet(a) === isSideStreet(b));

/** Times are given in tenths, whose sums are not exact. */
const TOLERANCE = 1e-6;

/** Why nothing calls a phase, if nothing does. `isUsed` says whether a link has traffic. */
function whyUncalled(phase: Phase, isUsed: (link: LinkRef) => boolean): string | undefined {
  if (phase.recall !== 'none' || isPressed(phase) || phase.queueJump) return undefined;
  if (phase.detectors.length === 0) return 'has no detector and no recall';
  const working = phase.detectors.filter(({ mode, delaySeconds }) => mode === 'presence' || delaySeconds === 0);
  if (working.length === 0) return 'has no recall, and a passage detector with a delay places no call';
  return working.some(isUsed) ? undefined : 'has no recall, and no traffic reaches its detectors';
}

/**
 * The phases whose minimum green never fits before their force-off, with the earliest local time at which each could
 * start. That is when the coordinated phases have cleared, and so have the recalled phases that run before it.
 */
function squeezedOut(phases: readonly Phase[], plan: Coordination): Map<Phase, string> {
  const squeezed = new Map<Phase, string>();
  const yieldAt = plan.permissives.length > 0 ? Math.min(...plan.permissives.map(({ begin }) => begin)) : 0;
  const rings = [2, 6].map((id) => {
    const sync = phases.find((phase) => phase.id === id);
    const lags = (each: number): boolean => phases.some((phase) => phase.id === each && phase.lag);
    const free = yieldAt + (sync ? clearance(sync) : 0);
    // `latest` is when the ring is free at full demand.
    return { order: ringOrder(phases, id), leftLags: lags(id - 1) && !lags(id), earliest: free, latest: free };
  });
  const meetAtBarrier = (): void => {
    const [first, second] = rings;
    first.earliest = second.earliest = Math.max(first.earliest, second.earliest);
    first.latest = second.latest = Math.max(first.latest, second.latest);
  };
  const serve = (ring: (typeof rings)[number], phase: Phase): void => {
    const { seconds = plan.cycle } = plan.forceOffs.find((each) => each.phase === phase.id) ?? {};
    const { earliest, latest } = ring;
    if (earliest + phase.minGreen > seconds + TOLERANCE) {
      const start = Number(earliest.toFixed(1));
      const cause = `cannot start until ${start} s after the yield point, so its minimum green of ${phase.minGreen} s never fits before its force-off at ${seconds} s`;
      squeezed.set(phase, cause);
      return;
    }
    ring.latest = seconds + clearance(phase);
    // Permissive periods may pass over even a recalled phase.
    if (phase.recall === 'none' || plan.permissives.length > 0) return;
    const green = phase.recall === 'max' ? phase.maxGreen : phase.minGreen;
    const after = Math.min(seconds, earliest + green) + clearance(phase);
    // One that is skipped when it comes too late leaves the rest of its split to the next.
    ring.earliest = latest + phase.minGreen <= seconds + TOLERANCE ? after : Math.min(after, seconds - phase.minGreen);
  };

  for (const ring of rings)
    for (const phase of ring.order) if (!isSideStreet(phase) && ring.leftLags) serve(ring, phase);
  const beforeBarrier = rings.map(({ earliest }) => earliest);
  meetAtBarrier();
  const atBarrier = rings[0].earliest;
  for (const ring of rings) for (const phase of ring.order) if (isSideStreet(phase)) serve(ring, phase);
  // Without a recall on the side street, a ring may go straight back to its leading left.
  if (rings.some(({ earliest }) => earliest > atBarrier)) meetAtBarrier();
  else rings.forEach((ring, index) => (ring.earliest = beforeBarrier[index]));
  for (const ring of rings)
    for (const phase of ring.order) if (!isSideStreet(phase) && !ring.leftLags) serve(ring, phase);
  return squeezed;
}

/** The phases that are never served, each with the reason in words that follow its name. */
export function deadPhases(
  signal: ActuatedSignal,
  isUsed: (link: LinkRef) => boolean,
  calledOnFoot: readonly Phase[] = [],
): Map<Phase, string> {
  const { phases, coordination } = signal;
  const squeezed = coordination ? squeezedOut(phases, coordination) : new Map<Phase, string>();
  const dead = new Map(squeezed);
  for (const phase of phases) {
    const isCalled = calledOnFoot.includes(phase) || (coordination && isCoordinated(phase));
    const cause = isCalled ? undefined : whyUncalled(phase, isUsed);
    if (cause) dead.set(phase, cause);
  }
  const called = phases.filter((phase) => !dead.has(phase));
  const firstSide = phases.every(isSideStreet);
  for (const phase of dead.keys()) {
    const entersToo = phase.dualEntry && !squeezed.has(phase) && called.some((other) => mayRunTogether(phase, other));
    // The run starts in 2 and 6, or in what each ring has on that side, and stays there until another phase is called.
    const rivals = phases.filter((other) => ringOf(other) === ringOf(phase) && isSideStreet(other) === firstSide);
    const starts = phase === (rivals.find(isCoordinated) ?? rivals[0]);
    const rests = starts && (!phase.redRest || coordination) && called.every((other) => mayRunTogether(phase, other));
    if (entersToo || rests) dead.delete(phase);
  }
  return dead;
}
