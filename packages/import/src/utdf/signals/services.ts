// The phases in which each movement goes, from the Phase and PermPhase rows of [Lanes].
import type { ActuatedSignalInput, ApproachMovements, Protection } from '@corsim/scenario';
import { bearsLeft, groupBy, linkKey, listed, span } from '@corsim/scenario/internal';
import type { UtdfMovement } from '../movements.js';
import { type Controller, MOST_PHASES, type PlacedPhase } from './controller.js';
import { assumedPhase, brpAfter, mayOverlap } from './phases.js';

export interface Service {
  /** Protected ones first. */
  phases: { id: number; protection?: Protection }[];
  isFree: boolean;
}

export type Services = Map<UtdfMovement, Service>;

const FREE = -1;

const isServed = ({ phases, isFree }: Service): boolean => isFree || phases.length > 0;

/** A channel with a sign, or with none, passes the signal by. */
export const isSignalled = ({ channel }: UtdfMovement): boolean => channel === undefined || channel === 'signal';

export const movementName = ({ column, downNode }: UtdfMovement): string => `${column} of node ${downNode}`;

/** The numbers in the four rows of one name, such as `Phase1` to `Phase4`. */
export function phaseCells({ file }: Controller, rows: string, node: number, column: string): number[] {
  const cells = [1, 2, 3, 4].map((n) => file.lanes.within(`${rows}${n}`, node, column, FREE, MOST_PHASES));
  return [...new Set(cells.flatMap((id) => (id ? Math.round(id) || [] : [])))];
}

function codedService(controller: Controller, node: number, column: string): Service {
  const arrows = phaseCells(controller, 'Phase', node, column);
  const balls = phaseCells(controller, 'PermPhase', node, column).filter((id) => !arrows.includes(id));
  if ([...arrows, ...balls].includes(FREE)) return { phases: [], isFree: true };
  const phases = [
    ...arrows.map((id) => ({ id, protection: 'protected' as const })),
    ...balls.map((id) => ({ id, protection: 'permitted' as const })),
  ];
  return { phases, isFree: false };
}

/** Those whom a turn meets on the crosswalk that it leads over, an hour. */
export const pedestriansOf = ({ file }: Controller, { downNode, column }: UtdfMovement): number =>
  file.lanes.within('Peds', downNode, column, 0, 10_000) ?? 0;

/** The phases that `[Lanes]` gives to movements. */
export function namedPhases(controller: Controller): number[] {
  const services = controller.movements.map(({ downNode, column }) => codedService(controller, downNode, column));
  return [...new Set(services.flatMap(({ phases }) => phases.map(({ id }) => id)))].sort((a, b) => a - b);
}

/** Another movement's greens, without its right of way. */
const following = ({ phases, isFree }: Service): Service => ({ phases: phases.map(({ id }) => ({ id })), isFree });

function ownService(controller: Controller, movement: UtdfMovement, known: ReadonlySet<number>): Service {
  const { downNode, column, sharesWith } = movement;
  let service = codedService(controller, downNode, column);
  const unknown = service.phases.filter(({ id }) => !known.has(id)).map(({ id }) => id);
  if (unknown.length > 0) {
    const message = `${movementName(movement)} names phase ${listed(unknown)}, which has no timing.`;
    controller.note(
      'leftOut',
      'phases without timing',
      message,
      controller.file.lanes.place('Phase1', downNode, column),
    );
  }
  // Synchro gives a right turn without a lane no phase: it goes when its lane does.
  if (!isServed(service) && sharesWith) service = following(codedService(controller, downNode, sharesWith));
  return { ...service, phases: service.phases.filter(({ id }) => known.has(id)) };
}

function areOpposite(own: readonly UtdfMovement[], other: readonly UtdfMovement[]): boolean {
  const leadsTo = (from: readonly UtdfMovement[], [to]: readonly UtdfMovement[]): boolean =>
    from.some(({ turn, toNode, downNode }) => turn === 'through' && toNode === to.upNode && downNode === to.downNode);
  return leadsTo(own, other) || leadsTo(other, own);
}

/** Of the through movement or, failing that, of any that has phases. */
function leadingService(approach: readonly UtdfMovement[], services: Services): Service | undefined {
  const phased = approach.filter((movement) => services.get(movement)!.phases.length > 0);
  const leader = phased.find(({ turn }) => turn === 'through') ?? phased.at(0);
  return leader && services.get(leader);
}

/** Adds a phase in a barrier group of its own. With all 32 in use, the last is shared. */
function addPhase(phases: PlacedPhase[]): number {
  const id = span(1, MOST_PHASES).find((id) => !phases.some(({ phase }) => phase.id === id));
  if (id) phases.push(assumedPhase(id, brpAfter(phases)));
  return id ?? MOST_PHASES;
}

/**
 * Synchro calls a turn protected wherever it is in a `Phase` row. It has no arrow here if the opposing through traffic can
 * be green with it, nor if its whole approach goes with it over a crosswalk, as at the stem of a T. It then gives way
 * to whoever is there.
 */
function withdrawArrows(
  controller: Controller,
  phases: readonly PlacedPhase[],
  services: Services,
  approach: readonly UtdfMovement[],
  opposite: readonly UtdfMovement[],
): void {
  const placed = (id: number): PlacedPhase => phases.find(({ phase }) => phase.id === id)!;
  const phasesOf = (movement: UtdfMovement): Service['phases'] => services.get(movement)!.phases;
  const oncoming = opposite.filter(({ turn }) => turn === 'through').flatMap(phasesOf);
  for (const movement of approach.filter(({ turn }) => turn !== 'through')) {
    for (const arrow of phasesOf(movement).filter(({ protection }) => protection === 'protected')) {
      const goes = (other: UtdfMovement): boolean =>
        !isSignalled(other) || phasesOf(other).some(({ id }) => id === arrow.id);
      const rival = bearsLeft({}, movement.turn) && oncoming.find(({ id }) => mayOverlap(placed(id), placed(arrow.id)));
      if (rival || (pedestriansOf(controller, movement) > 0 && approach.every(goes))) delete arrow.protection;
      if (!rival) continue;
      const message = `${movementName(movement)} is protected in phase ${arrow.id}, but gives way while the opposing traffic of phase ${rival.id} is green.`;
      const place = controller.file.lanes.place('Phase1', movement.downNode, movement.column);
      controller.note('repaired', 'protected turns that are opposed', message, place);
    }
  }
}

/**
 * Gives every movement a green. One that has none in the file goes with the rest of its approach, or with the through
 * traffic opposite, or else in a phase that is added to `phases`.
 */
export function readServices(controller: Controller, phases: PlacedPhase[]): Services {
  const known = new Set(phases.map(({ phase }) => phase.id));
  const services: Services = new Map(controller.movements.map((each) => [each, ownService(controller, each, known)]));
  const approaches = [...groupBy(controller.movements, linkKey).values()];
  const oppositeOf = (approach: UtdfMovement[]): UtdfMovement[] =>
    approaches.find((other) => areOpposite(approach, other)) ?? [];
  for (const approach of approaches) {
    const lacking = approach.filter((movement) => isSignalled(movement) && !isServed(services.get(movement)!));
    if (lacking.length === 0) continue;
    const leader = leadingService(approach, services) ?? leadingService(oppositeOf(approach), services);
    const service = following(leader ?? { phases: [{ id: addPhase(phases) }], isFree: false });
    for (const movement of lacking) {
      services.set(movement, service);
      if (known.size === 0 || (movement.vehiclesPerHour === 0 && leader)) continue;
      const message = `${movementName(movement)} has no phase, so it goes in ${leader ? '' : 'an added '}phase ${listed(service.phases.map(({ id }) => id))}.`;
      const place = controller.file.lanes.place('Phase1', movement.downNode, movement.column);
      controller.note('repaired', 'movements without a phase', message, place);
    }
  }
  for (const approach of approaches) withdrawArrows(controller, phases, services, approach, oppositeOf(approach));
  return services;
}

function addMovement<Item extends ApproachMovements>(
  items: Item[],
  item: Item,
  isAlike: (other: Item) => boolean,
): void {
  const { upNode, downNode } = item;
  const same = items.find((other) => other.upNode === upNode && other.downNode === downNode && isAlike(other));
  if (same) same.movements.push(...item.movements);
  else items.push(item);
}

/** Writes the services into a signal's phases, and into its free movements. */
export function serve(signal: ActuatedSignalInput, services: Services): void {
  for (const [movement, { phases, isFree }] of services) {
    const { upNode, downNode, turn } = movement;
    const item = (): ApproachMovements => ({
      upNode,
      ...(downNode !== signal.node && { downNode }),
      movements: [turn],
    });
    // A node that only has channels still has to be named, to be the controller's.
    if (isFree || phases.length === 0) {
      if (isSignalled(movement) || downNode !== signal.node) addMovement((signal.free ??= []), item(), () => true);
      continue;
    }
    for (const each of phases) {
      const protection = turn === 'through' ? undefined : each.protection;
      const { serves } = signal.phases.find(({ id }) => id === each.id)!;
      addMovement(serves, { ...item(), ...(protection && { protection }) }, (other) => other.protection === protection);
    }
  }
}
