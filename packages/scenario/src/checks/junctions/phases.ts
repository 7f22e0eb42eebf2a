import type { LinkRef } from '../../model/common.js';
import type { ActuatedSignal, Coordination, Phase } from '../../model/control.js';
import { clearanceOf, concurrencyOf, mainPhasesOf, ringCyclesOf, startingPhasesOf } from '../../network/rings.js';
import { isPressed } from './actuated.js';

/** Times are given in tenths, whose sums are not exact. */
const TOLERANCE = 1e-6;

/** Why nothing calls a phase, if nothing does. `isUsed` says whether a link has traffic. */
function whyUncalled(phase: Phase, isUsed: (link: LinkRef) => boolean): string | undefined {
  if (phase.recall !== 'none' || isPressed(phase) || phase.queueJump) return undefined;
  if (phase.detectors.length === 0) return 'has no detector and no recall';
  const working = phase.detectors.filter(({ mode, delaySeconds }) => mode === 'presence' || delaySeconds === 0);
  if (working.length === 0) return 'has no recall, and a passage detector with a delay places no call';
  return working.some((detector) => isUsed(detector))
    ? undefined
    : 'has no recall, and no traffic reaches its detectors';
}

/**
 * The phases whose minimum green never fits before their force-off, with the earliest local time at which each could
 * start. That is when the coordinated phases have cleared, and so have the recalled phases that run before it.
 */
function squeezedOut(signal: ActuatedSignal, plan: Coordination): Map<Phase, string> {
  const squeezed = new Map<Phase, string>();
  const yieldAt = plan.permissives.length > 0 ? Math.min(...plan.permissives.map(({ begin }) => begin)) : 0;
  const rings = ringCyclesOf(signal).map((cycle) => {
    const free = yieldAt + (cycle.coordinated ? clearanceOf(cycle.coordinated) : 0);
    // `latest` is when the ring is free at full demand.
    return { ...cycle, earliest: free, latest: free };
  });
  const meetAtBarrier = (): void => {
    const earliest = Math.max(...rings.map((ring) => ring.earliest));
    const latest = Math.max(...rings.map((ring) => ring.latest));
    for (const ring of rings) Object.assign(ring, { earliest, latest });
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
    ring.latest = seconds + clearanceOf(phase);
    // Permissive periods may pass over even a recalled phase.
    if (phase.recall === 'none' || plan.permissives.length > 0) return;
    const green = phase.recall === 'max' ? phase.maxGreen : phase.minGreen;
    const after = Math.min(seconds, earliest + green) + clearanceOf(phase);
    // One that is skipped when it comes too late leaves the rest of its split to the next.
    ring.earliest = latest + phase.minGreen <= seconds + TOLERANCE ? after : Math.min(after, seconds - phase.minGreen);
  };

  for (const ring of rings) for (const phase of ring.lagging) serve(ring, phase);
  rings[0].across.forEach((_, group) => {
    const beforeBarrier = rings.map(({ earliest }) => earliest);
    meetAtBarrier();
    const atBarrier = rings[0].earliest;
    for (const ring of rings) for (const phase of ring.across[group]) serve(ring, phase);
    // A group without a recall may be passed over, and a ring then goes straight on to its leading phase.
    if (rings.some(({ earliest }) => earliest > atBarrier)) meetAtBarrier();
    else rings.forEach((ring, index) => (ring.earliest = beforeBarrier[index]));
  });
  for (const ring of rings) for (const phase of ring.leading) serve(ring, phase);
  return squeezed;
}

/** The phases that are never served, each with the reason in words that follow its name. */
export function deadPhases(
  signal: ActuatedSignal,
  isUsed: (link: LinkRef) => boolean,
  calledOnFoot: readonly Phase[] = [],
): Map<Phase, string> {
  const { phases, coordination } = signal;
  const squeezed = coordination && !coordination.splits ? squeezedOut(signal, coordination) : new Map<Phase, string>();
  const dead = new Map(squeezed);
  for (const phase of phases) {
    const isCalled = calledOnFoot.includes(phase) || (coordination && mainPhasesOf(signal).includes(phase));
    const cause = isCalled ? undefined : whyUncalled(phase, isUsed);
    if (cause) dead.set(phase, cause);
  }
  const called = phases.filter((phase) => !dead.has(phase));
  const mayRunTogether = concurrencyOf(signal);
  const starting = startingPhasesOf(signal);
  for (const phase of dead.keys()) {
    const entersToo = phase.dualEntry && !squeezed.has(phase) && called.some((other) => mayRunTogether(phase, other));
    // A phase that the run starts in stays green until another is called.
    const starts = starting.includes(phase);
    const rests = starts && (!phase.redRest || coordination) && called.every((other) => mayRunTogether(phase, other));
    if (entersToo || rests) dead.delete(phase);
  }
  return dead;
}
