import { linkName } from '../diagnostics/wording.js';
import { follow } from '../json/paths.js';
import { span } from '../lists.js';
import type { StreetSensor } from '../model/control.js';
import type { StreetLane, StreetLink } from '../model/streets.js';
import { pocketLanes, pocketTurns } from '../network/street-lanes.js';
import { movementsOf } from '../network/turns.js';
import { type Draft, EditFault } from './draft.js';
import type { EditStep, LanesEdit } from './edit.js';
import { find, isOn } from './find.js';
import { followersOf } from './followers.js';
import { widened } from './widen.js';

const SIDES = ['left', 'right'] as const;

type Side = (typeof SIDES)[number];

const outerLane = ({ lanes }: StreetLink, side: Side): number => (side === 'left' ? lanes.length : 1);

const turnsOfPocket = (link: StreetLink, side: Side): StreetLink['lanes'][number]['movements'] =>
  movementsOf(link).filter((turn) => pocketTurns(link, side).includes(turn));

/** A marked lane that shared a turn gives it up to a new pocket, and the outer lane takes that of one that goes. */
function remark(draft: Draft, path: readonly EditStep[], before: StreetLink, after: StreetLink): void {
  const lanes = after.lanes.map(({ movements }) => movements);
  for (const side of SIDES) {
    const [had, has] = [before, after].map((link) => turnsOfPocket(link, side));
    for (const [place, movements] of lanes.entries()) {
      const kept = movements.filter((turn) => had.includes(turn) || !has.includes(turn));
      if (kept.length > 0) lanes[place] = kept;
    }
    const outer = outerLane(after, side) - 1;
    lanes[outer] = [...lanes[outer], ...had.filter((turn) => !has.includes(turn) && !lanes.flat().includes(turn))];
  }
  for (const [place, movements] of lanes.entries()) {
    if (String(movements) !== String(after.lanes[place].movements))
      draft.set([...path, 'lanes', place, 'movements'], movements);
  }
}

function lanesFor(link: StreetLink, count: number, mayGuess: boolean): number | StreetLane[] {
  const { lanes, isGuess } = widened(link, count);
  if (mayGuess || !isGuess) return lanes;
  const remedy = 'Give the movements of each lane, from the right curb.';
  throw new EditFault(`Link ${linkName(link)} has marked lanes, and a number does not say which change. ${remedy}`);
}

/** The lanes that carry what a detector's lanes did. */
function sensedLanes({ lanes, setback, length }: StreetSensor, before: StreetLink, after: StreetLink): number[] {
  const moved = (old: number[], now: number[]): number[] =>
    old.every((lane) => lanes.includes(lane)) ? now : now.filter((_, place) => lanes.includes(old[place]));
  const pockets = SIDES.flatMap((side) => {
    const [old, now] = [before, after].map((link) => pocketLanes(link, side));
    if (old.length > 0) return moved(old, now.length > 0 ? now : [outerLane(after, side)]);
    const served = lanes.flatMap((lane) => before.lanes[lane - 1]?.movements ?? []);
    const isBeside = setback + length <= (after[`${side}Pocket`]?.length ?? 0);
    return isBeside && turnsOfPocket(after, side).some((turn) => served.includes(turn)) ? now : [];
  });
  const old = span(1, before.lanes.length);
  const byPlace = moved(old, span(1, after.lanes.length));
  const full = span(1, after.lanes.length).filter((lane) => {
    const marking = String(after.lanes[lane - 1].movements);
    const alike = old.filter((each) => String(before.lanes[each - 1].movements) === marking);
    const sensed = alike.filter((each) => lanes.includes(each));
    // A lane that comes or goes gives new numbers to those on its left.
    const isKnown = old.length !== after.lanes.length && alike.length > 0 && [0, alike.length].includes(sensed.length);
    return isKnown ? sensed.length > 0 : byPlace.includes(lane);
  });
  return [...new Set([...full, ...pockets])].sort((a, b) => a - b);
}

/** `mayGuess` is for a user who sees the result, and can mend it. */
export function changeLanes(draft: Draft, edit: LanesEdit, { mayGuess = false } = {}): void {
  const { link, lanes } = edit;
  const scenario = draft.completed();
  const place = scenario.streets.links.findIndex((each) => isOn(each, link));
  if (place < 0) throw new EditFault(`There is no street link ${linkName(link)}.`);
  if (!(lanes ?? edit.leftPocket ?? edit.rightPocket))
    throw new EditFault('It changes nothing. Give "lanes", "leftPocket" or "rightPocket".');
  const [before, path] = [scenario.streets.links[place], ['streets', 'links', place]];
  const sensors = find(scenario, (item, at) => at.at(-2) === 'detectors' && isOn(item, link));
  // A later period that only repeats the link's lanes would undo the change.
  const repeats = find(
    scenario,
    (item, at) =>
      at.at(-2) === 'streetOperations' &&
      isOn(item, link) &&
      JSON.stringify(item['lanes']) === JSON.stringify(before.lanes),
  );

  const followLayout = followersOf(draft, [...path, 'lanes']);
  for (const side of SIDES) {
    const name = `${side}Pocket` as const;
    const [change, old] = [edit[name], before[name]];
    if (change === undefined) continue;
    if (!old && (change === 'none' || change.length === undefined)) {
      const lack = change === 'none' ? ' to remove' : ', and a new one needs a "length"';
      throw new EditFault(`Link ${linkName(link)} has no ${side} pocket${lack}.`);
    }
    if (change === 'none') draft.remove([...path, name]);
    else draft.set([...path, name], { lanes: 1, ...old, ...change });
  }
  if (lanes) {
    const given = Array.isArray(lanes) ? lanes.map((movements) => ({ movements })) : lanesFor(before, lanes, mayGuess);
    draft.set([...path, 'lanes'], given);
  }
  followLayout?.();

  const after = draft.completed().streets.links[place];
  if (!Array.isArray(lanes)) remark(draft, path, before, after);
  for (const operation of repeats) draft.remove([...operation, 'lanes']);
  for (const at of sensors) {
    const sensor = follow(scenario, at)[0] as StreetSensor;
    const sensed = sensedLanes(sensor, before, after);
    if (sensed.length === 0) draft.remove(at);
    else if (String(sensed) !== String(draft.get([...at, 'lanes']))) draft.set([...at, 'lanes'], sensed);
  }
}
