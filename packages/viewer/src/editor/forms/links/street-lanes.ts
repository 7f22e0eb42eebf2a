import type {
  Diagnostic,
  Edit,
  LinkRef,
  NodeControlInput,
  Scenario,
  ScenarioInput,
  StreetLane,
  StreetLink,
  TurnName,
} from '@corsim/scenario';
import { ByLink, linkRef, movementsOf } from '@corsim/scenario/internal';
import { cloned, differencesAt, Draft, isEqual, makeEdits } from '@corsim/scenario/internal/formats';
import { linkName } from '../../fields/names.js';
import type { Working } from '../../state.js';
import { type Change, removeWhere } from '../changes/rewrite.js';
import { isStreet, roadsOf } from '../spots/roads.js';
import { isSameLink } from '../spots/spot.js';

const MOST_LANES = 7;

const isOnlyThrough = ({ movements, reservedFor, fleets }: StreetLane): boolean =>
  String(movements) === 'through' && !reservedFor && !fleets?.length;

/** Marked lanes keep their markings. A through lane comes or goes in their midst, and no movement loses its last lane. */
export function resized(lanes: readonly StreetLane[], count: number): StreetLane[] {
  if (lanes.length === count) return [...lanes];
  const through = lanes.filter(({ movements }) => movements.includes('through'));
  if (lanes.length > count) {
    const spare = through.length > 1 ? lanes.findLastIndex(isOnlyThrough) : -1;
    if (spare >= 0) return resized(lanes.toSpliced(spare, 1), count);
    const [inner, outer] = lanes.slice(-2);
    const movements = [...new Set([...inner.movements, ...outer.movements])];
    return resized([...lanes.slice(0, -2), { movements, channelized: true }], count);
  }
  // The leftmost through lane is doubled, and its turns go to the side that they belong to.
  const place = lanes.indexOf(through.at(-1) ?? lanes.at(-1)!);
  const { movements } = lanes[place];
  const side = (pattern: RegExp): TurnName[] => movements.filter((turn) => !pattern.test(turn));
  const [right, left] = [side(/left|uTurn/i), side(/right|^diagonal$/i)].map((kept) =>
    kept.length > 0 ? kept : movements,
  );
  const pair = [
    { ...lanes[place], movements: right },
    { movements: left, channelized: true },
  ];
  return resized(lanes.toSpliced(place, 1, ...pair), count);
}

function laneEdits(link: StreetLink, count: number): Edit[] {
  const ref = linkRef(link);
  // With no through movement, an unmarked lane in the middle would serve nothing.
  if (
    (link.receivers.through !== undefined || movementsOf(link).length === 0) &&
    link.lanes.every(({ channelized }) => !channelized)
  )
    return [{ kind: 'lanes', link: ref, lanes: count }];
  const lanes = resized(link.lanes, count);
  const reservations = lanes.flatMap(({ reservedFor, fleets }, place) =>
    Object.entries({ reservedFor, fleets }).flatMap(([name, value]): Edit[] =>
      value ? [{ kind: 'set', path: ['streets', 'links', ref, 'lanes', place, name], value }] : [],
    ),
  );
  return [{ kind: 'lanes', link: ref, lanes: lanes.map(({ movements }) => movements) }, ...reservations];
}

/** Makes a link's edits in place. They see only what concerns it, since each would otherwise work through the whole network. */
function editAlone({ run, nodes, streets, periods }: ScenarioInput, link: LinkRef, edits: Edit[]): Diagnostic[] {
  const on = <Item extends LinkRef>(items: Item[] = []): Item[] => items.filter((item) => isSameLink(item, link));
  const concerns = (control: NodeControlInput): boolean =>
    control.node === link.downNode ||
    (control.kind === 'actuated' && control.phases.some(({ detectors }) => on(detectors).length > 0));
  const part: ScenarioInput = {
    run,
    nodes: nodes?.filter(({ id }) => id === link.upNode || id === link.downNode),
    streets: { links: on(streets!.links), detectors: streets!.detectors, medians: streets!.medians },
    periods: periods.map(({ seconds, controls, streetOperations }) => ({
      seconds,
      controls: controls?.filter(concerns),
      streetOperations: on(streetOperations),
    })),
  };
  return makeEdits(new Draft(part), edits);
}

/** With the entry that leads to each, if it had as many. */
export function changeStreetLanes({ input, scenario }: Working, chosen: readonly StreetLink[], count: number): Change {
  const roads = roadsOf(scenario);
  const entries = chosen.flatMap((link) => {
    const entry = roads.entryOf(link);
    return entry && isStreet(entry) && entry.lanes.length === link.lanes.length ? [entry] : [];
  });
  const links = [...new Set([...chosen, ...entries])].filter(({ lanes }) => lanes.length !== count);
  const pocketLanes = ({ leftPocket, rightPocket }: StreetLink): number =>
    (leftPocket?.lanes ?? 0) + (rightPocket?.lanes ?? 0);
  const full = links.find((link) => count + pocketLanes(link) > MOST_LANES);
  if (full)
    return {
      refusal: `With its pockets, ${linkName(scenario, full)} can have at most ${MOST_LANES - pocketLanes(full)}.`,
    };

  const copy = cloned(input);
  mendLaneNumbers(copy, scenario, ByLink.of(links), count);
  const [fault] = links.flatMap((link) => editAlone(copy, link, laneEdits(link, count)));
  if (fault) return { refusal: fault.message };
  // A link is set whole, so that nothing is made to follow it a second time.
  const own = copy.streets!.links!.flatMap((value, place): Edit[] =>
    isEqual(value, input.streets!.links![place]) ? [] : [{ kind: 'set', path: ['streets', 'links', place], value }],
  );
  copy.streets!.links = input.streets!.links;
  return { label: 'Change lanes', edits: [...own, ...differencesAt([], input, copy)] };
}

/** What names a lane that is to go takes the nearest, or else its default. */
function mendLaneNumbers(
  { streets = {}, periods }: ScenarioInput,
  scenario: Scenario,
  links: ByLink<StreetLink>,
  count: number,
): void {
  const changed = (ref: LinkRef): StreetLink | undefined => links.get(ref);
  for (const event of streets.longEvents ?? []) if (changed(event)) event.lane = Math.min(event.lane, count);
  for (const link of streets.links ?? []) {
    const { alignment, downNode: upNode, receivers = {} } = link;
    const isGone = (lane: number, on?: StreetLink): boolean =>
      on !== undefined && lane > count && lane <= on.lanes.length;
    removeWhere(
      link.connections,
      ({ lane, toNode, toLanes }) =>
        isGone(lane, changed(link)) || toLanes.some((each) => isGone(each, changed({ upNode, downNode: toNode }))),
    );
    const channel = changed({ upNode, downNode: receivers.right ?? 0 }) && link.channelizedRight;
    if (channel?.addedLanes) channel.addedLanes = Math.min(channel.addedLanes, count - 1);
    const ahead = changed({ upNode, downNode: receivers.through ?? 0 });
    if (alignment && (isGone(alignment.lane, changed(link)) || isGone(alignment.receivingLane, ahead)))
      delete link.alignment;
  }
  for (const [place, period] of periods.entries()) {
    for (const entry of period.entries ?? []) if (changed(entry)) delete entry.lanePercents;
    for (const [at, operation] of (period.streetOperations ?? []).entries()) {
      const [link, { lanes }] = [changed(operation), scenario.periods[place].streetOperations[at]];
      // The `lanes` edit itself sees to a period that only repeats the link's.
      if (!link || operation.lanes === undefined || isEqual(lanes, link.lanes)) continue;
      operation.lanes = lanes.some(({ channelized }) => channelized) ? resized(lanes, count) : count;
    }
  }
}
