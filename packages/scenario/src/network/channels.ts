import type { TurnName } from '../model/common.js';
import type { StreetLink } from '../model/streets.js';
import type { ChannelizedRight } from '../model/turns.js';

type Channelized = Pick<StreetLink, 'channelizedRight'>;

const CHANNEL: Required<ChannelizedRight> = { control: 'yield', radius: 50, addedLanes: 0 };

/** Feet of lane that lead into the curve, where the link has no pocket of its own. */
export const CHANNEL_THROAT = 25;

/** With its defaults. */
export const channelOf = ({ channelizedRight }: Channelized): Required<ChannelizedRight> | undefined =>
  channelizedRight && { ...CHANNEL, ...channelizedRight };

/** What a movement has in place of its node's control, if it passes that by. */
export function channelSign(link: Channelized, turn: TurnName): 'none' | 'yield' | 'stop' | undefined {
  const control = turn === 'right' ? channelOf(link)?.control : undefined;
  return control === 'signal' ? undefined : control === 'free' ? 'none' : control;
}

/** The lanes of its receiving link that a movement has to itself. */
export const addedLanesOf = (link: Channelized, turn: TurnName): number =>
  turn === 'right' ? (link.channelizedRight?.addedLanes ?? 0) : 0;
