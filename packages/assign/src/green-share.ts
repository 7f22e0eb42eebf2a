import type { ActuatedSignal, TurnName, NodeControl, Phase, PretimedSignal, StreetLink } from '@corsim/scenario';
import {
  barrierGroupsOf,
  clearanceOf,
  fullSplitOf,
  goesUnder,
  isFreeAt,
  phasesServing,
  sum,
} from '@corsim/scenario/internal';

/** What a movement keeps of its capacity behind a stop or yield sign, or at a roundabout. */
const SIGN_SHARE = 0.5;

/** The share of time in which a movement may leave its link. */
export function greenShare(control: NodeControl | undefined, link: StreetLink, movement: TurnName): number {
  switch (control?.kind) {
    case undefined:
      return 1;
    case 'signs':
      return control.approaches.some(({ upNode, sign }) => upNode === link.upNode && sign !== 'none') ? SIGN_SHARE : 1;
    case 'roundabout':
      return SIGN_SHARE;
    case 'pretimed':
      return pretimedShare(control, link, movement);
    case 'actuated':
      return actuatedShare(control, link, movement);
  }
}

function pretimedShare({ approaches, intervals }: PretimedSignal, link: StreetLink, movement: TurnName): number {
  const approach = approaches.indexOf(link.upNode);
  if (approach < 0) return 0;
  const shares = intervals.map(({ displays }) => {
    const display = displays[approach];
    if (display === 'amber') return undefined;
    return goesUnder(display, link, movement) ? (display === 'stop' ? SIGN_SHARE : 1) : 0;
  });
  let green = 0;
  let cycle = 0;
  intervals.forEach(({ seconds }, index) => {
    // A movement that goes on both sides of an amber stays green through it.
    const around = [...shares.slice(index), ...shares.slice(0, index)].filter((share) => share !== undefined);
    green += seconds * (shares[index] ?? Math.min(around[0] ?? 0, around.at(-1) ?? 0));
    cycle += seconds;
  });
  return cycle > 0 ? green / cycle : 0;
}

/** With every phase running to its maximum, or to the end of its split. */
function actuatedShare(signal: ActuatedSignal, link: StreetLink, movement: TurnName): number {
  if (isFreeAt(signal, link, movement)) return 1;
  const greenOf = (phase: Phase): number =>
    signal.coordination?.splits ? fullSplitOf(signal, phase) - clearanceOf(phase) : phase.maxGreen;
  const serving = phasesServing(signal, link, movement);
  const cycle = acrossBarriers(signal, (phase) => fullSplitOf(signal, phase));
  const green = acrossBarriers(signal, (phase) => (serving.includes(phase) ? greenOf(phase) : 0));
  return cycle > 0 ? green / cycle : 0;
}

/** Adds up a time round the cycle. Between two barriers the rings run together, so the longest one counts. */
function acrossBarriers(signal: ActuatedSignal, seconds: (phase: Phase) => number): number {
  return sum(barrierGroupsOf(signal).map((group) => Math.max(...group.map((ring) => sum(ring.map(seconds))))));
}
