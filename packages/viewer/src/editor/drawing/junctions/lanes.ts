import { leastBy } from '@corsim/geometry/internal';
import type { StreetLane, StreetLanesInput, StreetLinkInput, TurnName } from '@corsim/scenario';
import { copyOf, pocketSideOf, pocketTurns, turnDegrees } from '@corsim/scenario/internal';
import { completeLanes } from '@corsim/scenario/internal/formats';
import { drop } from '../../working/drop.js';
import { referencesTo } from '../sketch/references.js';
import type { Sketch } from '../sketch/sketch.js';
import { turnsOf } from './shares.js';

/** Marks only what it must for every lane to have a movement, and every movement a lane. */
function employed(link: StreetLinkInput, given: StreetLanesInput): StreetLanesInput {
  const approach = { ...link, receivers: { ...link.receivers } };
  const turns = turnsOf(link);
  const degrees = (turn: TurnName): number => turnDegrees(link, turn);
  const lanes: Partial<StreetLane>[] = typeof given === 'number' ? Array.from({ length: given }, () => ({})) : given;
  for (const lane of lanes) {
    const hadOnlyStrays = drop(lane.movements, (turn) => !turns.includes(turn)).length > 0 && !lane.movements!.length;
    if (lane.channelized === false || hadOnlyStrays) delete lane.movements;
  }
  const served = completeLanes(approach, copyOf(lanes)).map(({ movements }) => movements);
  const mark = (place: number, turn: TurnName): void => {
    lanes[place].movements = served[place] = [...served[place], turn];
    delete lanes[place].channelized;
  };
  const open = [...lanes.keys()].filter((place) => lanes[place].movements?.length !== 0);
  const isServed = (turn: TurnName): boolean => Boolean(pocketSideOf(approach, turn)) || served.flat().includes(turn);
  /** The pairs of paths that would cross, if a lane had a movement. */
  const crossings = (place: number, turn: TurnName): number =>
    served.flatMap((own, other) => own.filter((each) => (other - place) * (degrees(each) - degrees(turn)) < 0)).length;
  for (const turn of turns.filter((each) => open.length > 0 && !isServed(each)))
    mark(
      leastBy(degrees(turn) > 0 ? open.toReversed() : open, (place) => crossings(place, turn))!,
      turn,
    );
  for (const place of open.filter((each) => served[each].length === 0))
    mark(
      place,
      leastBy(turns, (turn) => 1000 * crossings(place, turn) + Math.abs(degrees(turn) - 1))!,
    );
  return typeof given === 'number' && lanes.every(({ movements }) => !movements) ? given : lanes;
}

/** A pocket goes with the last turn that used it, and so do the detectors and the queue jump in it. */
function removeIdlePockets(sketch: Sketch, link: StreetLinkInput): void {
  const approach = { ...link, receivers: { ...link.receivers } };
  for (const side of ['right', 'left'] as const) {
    const pocket = link[`${side}Pocket`];
    if (
      !pocket ||
      link.diagonalSide === side ||
      pocketTurns(approach, side).some((turn) => turnsOf(link).includes(turn))
    )
      continue;
    const top = 7 - (side === 'right' ? (link.leftPocket?.lanes ?? 0) : 0);
    const bottom = 8 - (link.leftPocket?.lanes ?? 0) - (link.rightPocket?.lanes ?? 0);
    const isIn = (lane: number): boolean => lane <= top && lane > top - pocket.lanes;
    const renumbered = (lane: number): number => (lane >= bottom && lane < top ? lane + pocket.lanes : lane);
    for (const { item, kind, list } of referencesTo(sketch.input, link)) {
      const lanes = kind === 'detectors' ? (item['lanes'] as number[] | undefined) : undefined;
      if (!lanes) continue;
      item['lanes'] = lanes.filter((lane) => !isIn(lane)).map(renumbered);
      if (lanes.every(isIn)) drop(list, (each) => each === item);
    }
    for (const control of sketch.controlsAt(link.downNode))
      for (const phase of control.kind === 'actuated' ? control.phases : []) {
        const jump = phase.queueJump;
        if (jump?.upNode !== link.upNode || jump.lane === undefined) continue;
        if (isIn(jump.lane)) delete phase.queueJump;
        else jump.lane = renumbered(jump.lane);
      }
    drop(link.connections, ({ lane }) => isIn(lane));
    for (const connection of link.connections ?? []) connection.lane = renumbered(connection.lane);
    delete link[`${side}Pocket`];
  }
}

/** After a link's movements have changed: its lanes, in every period that restates them. */
export function employLanes(sketch: Sketch, link: StreetLinkInput): void {
  removeIdlePockets(sketch, link);
  const lanes = employed(link, link.lanes ?? 1);
  if (lanes !== 1 || link.lanes) link.lanes = lanes;
  for (const { item, kind } of referencesTo(sketch.input, link))
    if (kind === 'streetOperations' && item['lanes']) item['lanes'] = employed(link, item['lanes'] as StreetLanesInput);
}
