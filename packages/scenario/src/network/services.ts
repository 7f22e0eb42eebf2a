// What an actuated signal lets go, and where: by its phases, its overlaps and its free movements, at each of its nodes.
import type { LinkRef, TurnName } from '../model/common.js';
import type { ActuatedSignal, ApproachMovements, NodeControl, Phase, ServedMovements } from '../model/control.js';
import type { Period } from '../model/scenario.js';

/** What it takes to tell which nodes a control runs, before its defaults are filled in or after. */
interface Wiring {
  node: number;
  phases?: readonly { serves: readonly ApproachMovements[] }[];
  overlaps?: readonly { serves: readonly ApproachMovements[] }[];
  free?: readonly ApproachMovements[];
}

/** Every item of the signal that names an approach. */
export function approachItemsOf({ phases = [], overlaps = [], free = [] }: Wiring): ApproachMovements[] {
  return [...[...phases, ...overlaps].flatMap(({ serves }) => serves), ...free];
}

/** Its own node and then, of an actuated signal, each other one at which it has a movement. */
export function nodesRunBy(control: Wiring): number[] {
  const { node } = control;
  if (!control.phases) return [node];
  return [...new Set([node, ...approachItemsOf(control).map(({ downNode = node }) => downNode)])];
}

/** Each control once for every node that it runs. */
export function controlsByNode<Control extends NodeControl>(
  controls: readonly Control[],
): { node: number; control: Control }[] {
  return controls.flatMap((control) => nodesRunBy(control).map((node) => ({ node, control })));
}

export function approachOf({ node }: Pick<Wiring, 'node'>, { upNode, downNode = node }: ApproachMovements): LinkRef {
  return { upNode, downNode };
}

/** Without a movement, whether the item is about the link at all. */
function covers({ node }: ActuatedSignal, item: ApproachMovements, link: LinkRef, movement?: TurnName): boolean {
  const isOn = item.upNode === link.upNode && (item.downNode ?? node) === link.downNode;
  return isOn && (movement === undefined || item.movements.includes(movement));
}

/** A phase's own movements, and those of the overlaps that it is a parent of. */
export function servedIn({ overlaps }: ActuatedSignal, phase: Phase): ServedMovements[] {
  if (!overlaps) return phase.serves;
  return [phase, ...overlaps.filter(({ phases }) => phases.includes(phase.id))].flatMap(({ serves }) => serves);
}

/** The phases that let a movement go or, without one, any movement of the link. `how` picks among the ways that they do. */
export function phasesServing(
  signal: ActuatedSignal,
  link: LinkRef,
  movement?: TurnName,
  how: (served: ServedMovements) => boolean = (): boolean => true,
): Phase[] {
  return signal.phases.filter((phase) =>
    servedIn(signal, phase).some((served) => covers(signal, served, link, movement) && how(served)),
  );
}

export function isFreeAt(signal: ActuatedSignal, link: LinkRef, movement: TurnName): boolean {
  return signal.free?.some((item) => covers(signal, item, link, movement)) ?? false;
}

export const isProtected = ({ protection }: ServedMovements): boolean => protection === 'protected';

/** The phases of all actuated signals, each once, in the order in which the periods first give them. Results have a row for each. */
export function signalPhasesOf(periods: readonly Pick<Period, 'controls'>[]): { node: number; phase: number }[] {
  const all = periods
    .flatMap(({ controls }) => controls)
    .flatMap((control) =>
      control.kind === 'actuated' ? control.phases.map(({ id }) => ({ node: control.node, phase: id })) : [],
    );
  return [...new Map(all.map((each) => [`${each.node} ${each.phase}`, each])).values()];
}
