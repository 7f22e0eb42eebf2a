import type { LinkRef, NodeControlInput, Scenario, ScenarioInput, StreetLink } from '@corsim/scenario';
import { ByLink, isSameLink, linkRef } from '@corsim/scenario/internal';
import { changeLanes, Draft, isEqual, widened } from '@corsim/scenario/internal/formats';
import { linkName } from '../../fields/names.js';
import { MOST_LANES } from '../../junction/lanes/markings.js';
import type { Working } from '../../state.js';
import { drop } from '../../working/drop.js';
import { type Outcome, outcomeOf, Refusal } from '../../working/outcome.js';
import { rewritten } from '../changes/rewrite.js';
import { isStreet, roadsOf } from '../spots/roads.js';

/** In place. The edit sees only what concerns the link, since each would otherwise work through the whole network. */
function changeAlone({ run, nodes, streets, periods }: ScenarioInput, link: LinkRef, lanes: number): void {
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
  changeLanes(new Draft(part), { kind: 'lanes', link: linkRef(link), lanes }, { mayGuess: true });
}

/** With the entry that leads to each, if it had as many. */
export function changeStreetLanes({ input, scenario }: Working, chosen: readonly StreetLink[], count: number): Outcome {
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
    throw new Refusal(
      `With its pockets, ${linkName(scenario, full)} can have at most ${MOST_LANES - pocketLanes(full)}.`,
    );
  return outcomeOf(
    rewritten(input, (copy) => {
      mendLaneNumbers(copy, scenario, ByLink.of(links), count);
      for (const link of links) changeAlone(copy, link, count);
    }),
  );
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
    drop(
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
      operation.lanes = widened({ ...link, lanes }, count).lanes;
    }
  }
}
