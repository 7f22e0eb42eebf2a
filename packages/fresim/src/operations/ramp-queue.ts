import { FEET_PER_SECOND_PER_MPH, NONE, type World } from '@corsim/core/internal';
import type { FreewayNetwork } from '../network/network.js';

/** A queue creeps up to a meter, so a vehicle in it need not be standing. */
const QUEUED_SPEED = 10 * FEET_PER_SECOND_PER_MPH;

/** A longer gap ends the queue, so that a slow vehicle that has just turned onto an empty ramp is not taken for one. */
const LONGEST_GAP = 100;

/** A ramp with less room than this behind its queue is full. */
const CAR_SPACE = 25;

/** Whether the queue from the end of `last`, a lane of a ramp, reaches `distance` feet back or fills the ramp. */
export function queueReaches(world: World, network: FreewayNetwork, last: number, distance: number): boolean {
  const { vehicles, lanes, links } = world;
  const isOnRamp = (lane: number): boolean =>
    network.input(lanes.link[lane]).kind === 'ramp' && links.length[lanes.link[lane]] > 0;

  /** All in feet back from the meter: the end of the lane's link, the last vehicle's rear, and the last slow one's. */
  function follow(lane: number, linkEnd: number, rear: number, slowRear: number): boolean {
    const linkStart = linkEnd + links.length[lanes.link[lane]];
    for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      const front = linkStart - vehicles.position[vehicle];
      if (front - rear > LONGEST_GAP) return false;
      rear = front + vehicles.length[vehicle];
      if (vehicles.speed[vehicle] < QUEUED_SPEED) slowRear = rear;
      if (slowRear >= distance) return true;
    }
    if (linkStart - rear > LONGEST_GAP) return false;
    const feeders = network.feeders[lane].filter(isOnRamp);
    if (feeders.length === 0) return slowRear > 0 && linkStart - slowRear < CAR_SPACE;
    return feeders.some((feeder) => follow(feeder, linkStart, rear, slowRear));
  }
  return follow(last, 0, 0, 0);
}
