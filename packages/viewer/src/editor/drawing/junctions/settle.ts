import type { StreetLinkInput, TurnName } from '@corsim/scenario';
import { drop } from '../../working/drop.js';
import { laneCountOf, waysOn } from '../sketch/layout.js';
import type { Sketch } from '../sketch/sketch.js';
import { extendActuated } from './actuated.js';
import { addBoundary, type Demand, feed } from './ends.js';
import { employLanes } from './lanes.js';
import { addMovements, oppose } from './movements.js';
import { extendPretimed } from './pretimed.js';
import { shareOut, turnsOf } from './shares.js';
import { extendSigns } from './signs.js';

/** Gives an exit to traffic that has no way on, and an entry to a street that nothing can reach. It gives the exit. */
function close(sketch: Sketch, node: number, demand?: Demand): number[] {
  const [approaches, outs] = [sketch.approaches(node), sketch.waysOut(node)];
  const isStuck = approaches.some((link) => waysOn(link).length === 0 && outs.every((out) => out === link.upNode));
  const unfed = sketch.streets.find(
    ({ upNode, downNode }) =>
      upNode === node && approaches.every((link) => link.upNode === downNode && !waysOn(link).includes(downNode)),
  );
  if (!isStuck && !unfed) return [];
  const boundary = addBoundary(sketch, node, demand?.boundary);
  if (unfed) {
    const lanes = laneCountOf(unfed);
    feed(sketch, sketch.addStreet({ upNode: boundary, downNode: node, lanes }), lanes, 'street', demand);
  }
  return isStuck ? [boundary] : [];
}

function extendControls(
  sketch: Sketch,
  node: number,
  added: Map<StreetLinkInput, TurnName[]>,
  fresh: StreetLinkInput[],
): void {
  const [first] = sketch.input.periods;
  const isJunction = sketch.legs(node).length > 2;
  const isControlled = sketch.controlsAt(node).some((control) => first.controls?.includes(control));
  if (isJunction && !isControlled) (first.controls ??= []).push({ kind: 'signs', node });
  for (const control of sketch.controlsAt(node)) {
    if (control.kind === 'pretimed') extendPretimed(sketch, control, [...added.keys()]);
    else if (control.kind === 'actuated') extendActuated(sketch, control, added);
    // What each lane of an entry serves follows from the turns again.
    else if (control.kind === 'roundabout') for (const approach of control.approaches ?? []) delete approach.lanes;
    else if (isJunction) extendSigns(sketch, control, fresh);
  }
  if (!isControlled) drop(first.controls, (control) => control.node === node && !control.approaches?.length);
}

/**
 * Makes a street node work after links have come or gone. An approach with no way on gets every way, and a way that no
 * approach takes is opened to all, so a turn that was left out on purpose stays out. `demand` is for an entry, if it needs one.
 */
export function settle(sketch: Sketch, node: number, demand?: Demand): void {
  if (!sketch.kinds.isInternal(node)) return;
  const outs = [...sketch.waysOut(node), ...close(sketch, node, demand)];
  const approaches = sketch.approaches(node);
  const fresh = approaches.filter((link) => waysOn(link).length === 0);
  const old = approaches.filter((link) => !fresh.includes(link));
  const wasJunction =
    new Set(old.flatMap((link) => [link.upNode, ...waysOn(link)])).size > 2 ||
    old.some((link) => turnsOf(link).join() !== 'through');
  const opened = outs.filter((out) => !old.some((link) => waysOn(link).includes(out)));
  const added = new Map<StreetLinkInput, TurnName[]>();
  for (const link of approaches) {
    const isFresh = fresh.includes(link);
    const legs = (isFresh ? outs : opened).filter((out) => out !== link.upNode);
    if (legs.length > 0) added.set(link, addMovements(sketch, link, legs, isFresh || !wasJunction));
  }
  const isCircle = sketch.controlsAt(node).some(({ kind }) => kind === 'roundabout');
  for (const link of approaches) {
    employLanes(sketch, link);
    shareOut(sketch, link, added.get(link) ?? []);
    if (!isCircle) oppose(sketch, link);
  }
  if (added.size > 0) extendControls(sketch, node, added, fresh);
}
