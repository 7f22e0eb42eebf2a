import { LANE_WIDTH, type Network, placeOn, type Road } from '@corsim/geometry';
import { reverseOf, TURN_LANE_BAY } from '@corsim/scenario/internal';
import { paintArrow } from './intersections.js';
import type { Mesh, Style } from './mesh.js';
import { Layer, LINE, strip } from './pavement.js';

/** Feet from the solid line to the broken one inside it, from one pair of arrows to the next, and between the two of a pair. */
const [LINE_GAP, ARROW_SPACING, ARROW_GAP] = [1.4, 250, 12];

/** The feet of a turn lane that are marked for one direction alone. A bay that is only implied has no markings. */
const markedBay = ({ centre }: Road): number => (centre!.bay > TURN_LANE_BAY ? centre!.bay : 0);

/** One direction's half of the markings: a solid line with a broken one inside it, and one arrow of each pair. */
export function markTurnLane(mesh: Mesh, { find }: Network, road: Road): void {
  const twin = find(reverseOf(road));
  if (!road.centre?.isTurnLane || !twin) return;
  const { box, length, level } = road;
  const mark = (offset: number, from: number, to: number, style: Partial<Style> = {}): void => {
    const along = (): number => offset;
    if (to > from)
      mesh.line(strip(road, along, along, from, to), LINE, { paint: 'yellow', level, layer: Layer.marking, ...style });
  };
  const [from, to] = [Math.min(box + markedBay(twin), length), length - markedBay(road)];
  mark(0, box, to);
  mark(-LINE_GAP, box, from);
  mark(-LINE_GAP, from, to, { dash: 30 });
  mark(0, to, length, { paint: 'white' });
  const pairs = Math.floor((to - from) / ARROW_SPACING);
  for (let pair = 0; pair < pairs; pair++) {
    const middle = from + ((pair + 0.5) * (to - from)) / pairs;
    paintArrow(
      mesh,
      placeOn(road, middle - ARROW_GAP, -LANE_WIDTH / 2 + 2),
      { movement: 'left', angle: Math.PI / 2 },
      level,
    );
  }
}
