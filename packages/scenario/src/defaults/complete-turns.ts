// What a link's turns imply: the pockets of a channel and of a two-way left-turn lane, and whom a U-turn gives way to.
import { groupBy } from '../lists.js';
import type { TurnName } from '../model/common.js';
import type { StreetLinkInput } from '../model/input.js';
import type { StreetLane, StreetLink } from '../model/streets.js';
import { CHANNEL_THROAT, channelOf } from '../network/channels.js';
import { TURN_LANE_BAY } from '../network/medians.js';

const LEFT_TURNS: readonly TurnName[] = ['left', 'hardLeft', 'uTurn'];
const RIGHT_TURNS: readonly TurnName[] = ['right', 'hardRight'];

const servesOnly = ({ movements }: StreetLane, turns: readonly TurnName[]): boolean =>
  movements.length > 0 && movements.every((turn) => turns.includes(turn));

/** Gives the turns a pocket, unless they have one or an outside lane to themselves. `lanesOf` gives the lanes as they are without. */
export function addTurnPockets(
  link: StreetLinkInput & Pick<StreetLink, 'length' | 'receivers'>,
  hasTurnLane: boolean,
  lanesOf: () => StreetLane[],
): void {
  const channel = channelOf(link);
  if (link.length === 0 || (!channel && !hasTurnLane)) return;
  const lanes = lanesOf();
  if (channel && link.receivers.right !== undefined && !servesOnly(lanes[0], RIGHT_TURNS))
    link.rightPocket ??= { lanes: 1, length: Math.min(link.length, channel.radius + CHANNEL_THROAT) };
  const turnsLeft = LEFT_TURNS.some((turn) => link.receivers[turn] !== undefined);
  if (hasTurnLane && turnsLeft && !servesOnly(lanes[lanes.length - 1], LEFT_TURNS))
    link.leftPocket ??= { lanes: 1, length: Math.min(link.length / 2, TURN_LANE_BAY) };
}

/** The island parts a channelized turn from any lane that goes on to the stop line. */
export function keepToChannel(lanes: readonly StreetLane[]): void {
  for (const lane of lanes)
    if (!servesOnly(lane, RIGHT_TURNS)) lane.movements = lane.movements.filter((turn) => turn !== 'right');
}

/** A U-turn is opposed by the through traffic that it joins. */
export function opposeUTurns(links: readonly StreetLink[]): void {
  const unopposed = links.filter(({ receivers, opposingNode }) => receivers.uTurn && opposingNode === undefined);
  if (unopposed.length === 0) return;
  const arriving = groupBy(links, ({ downNode }) => downNode);
  for (const link of unopposed) {
    const isOncoming = (other: StreetLink): boolean =>
      other !== link && other.receivers.through === link.receivers.uTurn;
    const oncoming = arriving.get(link.downNode)!.find(isOncoming);
    if (oncoming) link.opposingNode = oncoming.upNode;
  }
}
