import { beside, LANE_WIDTH, type Network, placeInLane } from '@corsim/geometry';
import type { Point, Scenario } from '@corsim/scenario';
import type { FramePriority } from '@corsim/txd';
import type { Snapshot } from '../run/snapshot.js';
import { colourOf, packColour, type Paint } from './palette.js';
import { Shape, type Sprites } from './sprites.js';

const packed = (paint: Paint): number => packColour(colourOf(paint, 'light'));

const BADGES: Record<NonNullable<FramePriority['state']>, [text: string, paint: Paint]> = {
  greenExtension: ['Priority: green extension', 'pink'],
  earlyGreen: ['Priority: early green', 'pink'],
  preemptionEntry: ['Preempted: entry', 'emergency'],
  trackClearance: ['Preempted: track clearance', 'emergency'],
  preemptionDwell: ['Preempted: dwell', 'emergency'],
  preemptionExit: ['Preempted: exit', 'emergency'],
};

/** A few words at a node. */
export interface Badge {
  node: number;
  text: string;
  paint: Paint;
}

/** One for each signal that is giving priority or is preempted. */
export function badgesOf({ priorities = [] }: Partial<Snapshot> = {}): Badge[] {
  return priorities.flatMap(({ node, state, queueJumps }) => {
    if (state) return { node, text: BADGES[state][0], paint: BADGES[state][1] };
    const isJumping = queueJumps.some(({ indication }) => indication === 'green');
    return isJumping ? { node, text: 'Queue jump', paint: 'pink' as const } : [];
  });
}

/** The names of the fleets that preempt a signal. */
export function emergencyFleets(scenario: Scenario | undefined): string[] {
  const controls = scenario?.periods.flatMap((period) => period.controls) ?? [];
  const preemptions = controls.flatMap((control) => (control.kind === 'actuated' && control.preemptions) || []);
  return preemptions.flatMap(({ fleet }) => fleet ?? []);
}

/** A transit signal beyond the stop line of each queue-jump lane: a white bar along the lane for go, and across it for stop. */
export function drawQueueJumps(
  sprites: Sprites,
  { roads }: Network,
  origin: Point,
  { priorities = [] }: Snapshot,
): void {
  for (const { link, lane, indication } of priorities.flatMap(({ queueJumps }) => queueJumps)) {
    const road = roads[link];
    const { x, y, dx, dy } = beside(placeInLane(road, lane, road.length), 0, 7);
    const add = (length: number, width: number, paint: Paint): void =>
      sprites.add(x - origin.x, y - origin.y, dx, dy, length, width, road.level, Shape.block, packed(paint));
    const size = LANE_WIDTH - 4;
    add(size, size, 'housing');
    if (indication === 'red') add(1.6, size - 2, 'white');
    else add(size - 2, 1.6, indication === 'green' ? 'white' : 'amber');
  }
}
