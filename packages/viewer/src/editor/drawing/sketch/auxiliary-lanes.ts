// A freeway's lanes balance again at a node whose ramp has gone.
import type { FreewayLinkInput } from '@corsim/scenario';
import { lanesAnywhere, lanesAt, lanesAtEnd, lanesAtStart, onward, sum } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { completed } from './lengths.js';
import { referencesTo } from './references.js';
import type { Sketch } from './sketch.js';

/** Detectors and incidents lose the lanes that a link no longer has. */
function forgetLanes(sketch: Sketch, link: FreewayLinkInput): void {
  const whole = completed(link);
  const isGone = (lane: number): boolean => !lanesAnywhere(whole).includes(lane);
  drop(link.barriers, isGone);
  if (link.trucks && isGone(link.trucks.lane)) link.trucks.lane = 1;
  for (const { item, kind, list } of referencesTo(sketch.input, link)) {
    const lanes = [item['blockedLanes'], item['rubberneckLanes']] as (number[] | undefined)[];
    const isIdle = lanes.flatMap((each) => drop(each, isGone)).length > 0 && !lanes.some((each) => each?.length);
    if (isIdle || (kind === 'detectors' && !lanesAt(whole, item.position!).includes(Number(item['lane']))))
      drop(list, (each) => each === item);
  }
  if (link.auxiliaryLanes?.length === 0) delete link.auxiliaryLanes;
}

/** The ramp's own lane goes. One that ran the whole link now begins or ends within it. */
function narrow(link: FreewayLinkInput, end: 'start' | 'end', isLeft: boolean): boolean {
  const [own, other] =
    end === 'end' ? (['deceleration', 'acceleration'] as const) : (['acceleration', 'deceleration'] as const);
  const lanes = link.auxiliaryLanes?.filter(({ lane, kind }) => lane < 9 === isLeft && kind !== other) ?? [];
  const outer = lanes.sort((a, b) => a.lane - b.lane).at(-1);
  const [feet, changes] = [link.length ?? 0, link.addsAndDrops ?? []];
  const through =
    end === 'end' ? lanesAtEnd({ ...completed(link), auxiliaryLanes: [] }).length : (link.throughLanes ?? 1);
  if (outer?.kind === own) drop(link.auxiliaryLanes, (each) => each === outer);
  else if (outer) Object.assign(outer, { kind: other, length: Math.ceil(0.7 * feet) });
  else if (through < 2 || feet < 10 || changes.length > 0) return false;
  else if (end === 'end')
    link.addsAndDrops = [{ kind: 'drop', lane: isLeft ? through : 1, position: Math.round(0.9 * feet) }];
  else
    Object.assign(link, {
      throughLanes: through - 1,
      addsAndDrops: [{ kind: 'add', lane: isLeft ? through : 1, position: Math.round(0.1 * feet) }],
    });
  return true;
}

/** `lane` is the mainline's lane that fed the ramp, or that the ramp fed. */
export function rebalance(sketch: Sketch, node: number, gone: 'exit' | 'entrance', lane: number): void {
  const arriving = sketch.freeways.filter(({ downNode }) => downNode === node);
  const before = arriving.find(({ kind }) => kind !== 'ramp');
  const after = sketch.freeways.find(({ upNode, kind }) => upNode === node && kind !== 'ramp');
  const link = gone === 'exit' ? before : after;
  if (!link) return;
  const isLeft = lane > 1 && lane < 9;
  const ramp = before?.offRamp && sketch.freeway(onward(before, before.offRamp.node));
  const surplus = (): number =>
    sum(arriving.map((each) => lanesAtEnd(completed(each)).length)) -
    sum([after, ramp].map((each) => (each ? lanesAtStart(completed(each)).length : 0)));
  if (!before || !after)
    drop(
      link.auxiliaryLanes,
      ({ kind, lane: own }) => own < 9 === isLeft && kind === (gone === 'exit' ? 'deceleration' : 'acceleration'),
    );
  else
    while ((gone === 'exit' ? surplus() : -surplus()) > 0 && narrow(link, gone === 'exit' ? 'end' : 'start', isLeft));
  // The lane that the ramp added lay to the right of the one that lane 1 fed.
  if (gone === 'entrance' && lane === 1 && before) delete before.receivingLane;
  for (const each of arriving)
    if (after && !lanesAtStart(completed(after)).includes(each.receivingLane ?? 1)) delete each.receivingLane;
  forgetLanes(sketch, link);
}
