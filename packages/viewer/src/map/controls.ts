import { beside, edgeAt, LANE_WIDTH, middleAt, placeInLane, placeOn, type Network, type Pose } from '@corsim/geometry';
import type { Point, TurnName } from '@corsim/scenario';
import { Light, lightColumn, SIGNAL_WIDTH, type Snapshot } from '../run/snapshot.js';
import { lineOf } from './channels.js';
import { colourOf, packColour, type Paint } from './palette.js';
import { Shape, type Sprites } from './sprites.js';

const packed = (paint: Paint): number => packColour(colourOf(paint, 'light'));
const LIGHT_COLOURS = (['red', 'amber', 'green', 'green'] as const).map(packed);
const [HOUSING, RED, AMBER] = (['housing', 'red', 'amber'] as const).map(packed);
const LAMP = 6.5;
const PIECE = 40;

/** From the most restrictive light to the least. */
const FREEDOM: number[] = [Light.red, Light.amber, Light.permitted, Light.green];

/**
 * Signals, meters and incidents. Each lane's stop line takes the colour of its freest movement, and a head beside the
 * approach shows each movement: a disc for red, and otherwise an arrow, so that colour is not the only clue.
 */
export function drawControls(
  sprites: Sprites,
  { roads }: Network,
  origin: Point,
  snapshot: Snapshot,
  withHeads: boolean,
): void {
  const { signals, incidents } = snapshot;
  const add = (at: Pose, length: number, width: number, level: number, shape: number, colour: number): void =>
    sprites.add(at.x - origin.x, at.y - origin.y, at.dx, at.dy, length, width, level, shape, colour);

  for (let i = 0; i < signals.length; i += SIGNAL_WIDTH) {
    const road = roads[signals[i]];
    const { lanes, length, outs } = road;
    const level = road.level + 2;
    const passesBy = road.channel && road.channel.control !== 'signal';
    const lightOf = (movement: TurnName): number =>
      passesBy && movement === 'right' ? Light.none : signals[i + lightColumn(movement)];
    for (const [index, { movements, end }] of lanes.entries()) {
      const lights = (road.model === 'freeway' ? (['through'] as const) : movements).map(lightOf);
      const light = FREEDOM.findLast((each) => lights.includes(each));
      if (light === undefined || end < length) continue;
      const slip = road.channel?.slips.find((each) => each.index === index);
      const at = beside(slip ? lineOf(slip) : placeOn(road, length, middleAt(road, index, length)), 0, 1.4);
      add(at, 2.8, LANE_WIDTH - 0.6, road.level, Shape.block, LIGHT_COLOURS[light]);
    }
    if (!withHeads) continue;
    const ways = outs.filter(({ movement }) => lightOf(movement) !== Light.none).sort((a, b) => b.angle - a.angle);
    if (ways.length === 0) continue;
    const curb = beside(placeOn(road, length, edgeAt(road, lanes.length, length)), 4, -6);
    add(beside(curb, (ways.length * LAMP) / 2), LAMP + 1.5, ways.length * LAMP + 1.5, level, Shape.block, HOUSING);
    for (const [place, { movement, angle }] of ways.entries()) {
      const light = lightOf(movement);
      const { x, y, dx, dy } = beside(curb, (place + 0.5) * LAMP);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const at = { x, y, dx: dx * cos - dy * sin, dy: dx * sin + dy * cos };
      const size = LAMP - (light === Light.permitted ? 2.8 : 1);
      add(at, size, size, level, light === Light.red ? Shape.lamp : Shape.arrow, LIGHT_COLOURS[light]);
    }
  }

  for (const { link, position, length, lanes } of incidents) {
    const pieces = Math.max(1, Math.ceil(length / PIECE));
    const piece = Math.max(length, 20) / pieces;
    for (const { lane, state } of lanes) {
      for (let k = 0; k < pieces; k++) {
        let [road, at] = [roads[link], position + (k + 0.5) * piece];
        // The zone may reach into the links that follow.
        while (at > road.length && road.outs[0]) [road, at] = [road.outs[0].to, at - road.length];
        const colour = state === 'blocked' ? RED : (AMBER & 0xffffff) | 0x66000000;
        add(placeInLane(road, lane, at), piece, LANE_WIDTH - 1, road.level, Shape.hatch, colour);
      }
    }
  }
}
