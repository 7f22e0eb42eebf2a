// All that a case says about a link, besides its definition and its shape.
import type { ApproachMovements, LinkRef, ScenarioInput, TurnName } from '@corsim/scenario';
import { approachItemsOf, approachOf, isSameLink } from '@corsim/scenario/internal';
import type { Sketch } from './sketch.js';

export interface Placed extends LinkRef {
  position?: number;
  setback?: number;
  length?: number;
  [member: string]: unknown;
}

export interface Reference {
  item: Placed;
  /** The name of the list or the member that holds it. */
  kind: string;
  list?: Placed[];
  /** Whether it is part of a period. Those come last. */
  isPeriodic: boolean;
}

/** They are found by their shape, so a new member of the scenario is among them without a word here. */
export function referencesTo(input: ScenarioInput, link: LinkRef): Reference[] {
  const found: Reference[] = [];
  function search(value: unknown, kind: string, isPeriodic: boolean, list?: Placed[]): void {
    if (typeof value !== 'object' || value === null) return;
    const item = value as Placed;
    if (Array.isArray(value)) return value.forEach((each) => search(each, kind, isPeriodic, value as Placed[]));
    if (isSameLink(item, link)) found.push({ item, kind, list, isPeriodic });
    for (const name in item) search(item[name], name, isPeriodic);
  }
  const { streets, freeways, periods } = input;
  search(
    { ...input, streets: { ...streets, links: 0 }, freeways: { ...freeways, links: 0 }, drawing: 0, periods: 0 },
    '',
    false,
  );
  search(periods, 'periods', true);
  return found;
}

/** Where actuated signals name a link's movements. */
export function servicesOf(sketch: Sketch, link: LinkRef): ApproachMovements[] {
  return sketch
    .controlsAt(link.downNode)
    .flatMap((control) => approachItemsOf(control).filter((item) => isSameLink(approachOf(control, item), link)));
}

/** The link into `node` now comes from another neighbour. */
export function renameApproach(sketch: Sketch, node: number, old: number, now: number): void {
  for (const link of sketch.approaches(node)) if (link.opposingNode === old) link.opposingNode = now;
  for (const control of sketch.controlsAt(node)) {
    const named: { upNode?: number; downNode?: number }[] = [];
    if (control.kind === 'actuated') {
      named.push(...approachItemsOf(control), ...control.phases.flatMap(({ queueJump }) => queueJump ?? []));
      for (const preemption of control.preemptions ?? []) if (preemption.upNode === old) preemption.upNode = now;
    }
    for (const item of named) if (item.upNode === old && (item.downNode ?? control.node) === node) item.upNode = now;
    if (control.node !== node) continue;
    control.approaches?.forEach((approach, place, all) => {
      if (approach === old) all[place] = now;
      else if (typeof approach === 'object' && approach.upNode === old) approach.upNode = now;
    });
  }
  renameCrosswalks(sketch, node, old, now);
}

/** The link out of `node` now leads to another neighbour. */
export function renameWayOut(sketch: Sketch, node: number, old: number, now: number): void {
  for (const { receivers = {}, connections = [] } of sketch.approaches(node)) {
    for (const turn of Object.keys(receivers) as TurnName[]) if (receivers[turn] === old) receivers[turn] = now;
    for (const connection of connections) if (connection.toNode === old) connection.toNode = now;
  }
  for (const link of sketch.freeways.filter(({ downNode }) => downNode === node)) {
    if (link.throughNode === old) link.throughNode = now;
    if (link.offRamp?.node === old) link.offRamp.node = now;
  }
  renameCrosswalks(sketch, node, old, now);
}

function renameCrosswalks({ input }: Sketch, node: number, old: number, now: number): void {
  for (const crosswalk of input.periods.flatMap(({ crosswalks = [] }) => crosswalks))
    if (crosswalk.node === node && crosswalk.leg === old) crosswalk.leg = now;
}
