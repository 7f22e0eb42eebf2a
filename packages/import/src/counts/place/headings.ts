import type { Point, StreetLink } from '@corsim/scenario';
import { bearingsByName, type StreetMap } from '@corsim/scenario/internal';

/** Bearings run counter-clockwise from east, and headings clockwise from north. Each is this of the other. */
const flipped = (degrees: number): number => 90 - degrees;

/**
 * The heading from a junction along each leg, by the node at its far end. A leg without coordinates, such as an entry,
 * lies where the names of the turns put it among the others. `given` has headings of travel, by upstream node.
 */
export function headingsAt(
  approaches: readonly StreetLink[],
  map: StreetMap,
  points: ReadonlyMap<number, Point>,
  given: ReadonlyMap<number, number>,
): Map<number, number> | undefined {
  const byName = bearingsByName(approaches);
  const centre = points.get(approaches[0].downNode);
  const known = new Map(map.bearingsOf(approaches));
  for (const leg of byName.keys()) {
    const point = points.get(leg);
    const stated = approaches.find(({ upNode }) => upNode === leg)?.geometry?.bearing;
    if (known.has(leg)) continue;
    if (centre && point && (point.x !== centre.x || point.y !== centre.y))
      known.set(leg, (Math.atan2(point.y - centre.y, point.x - centre.x) * 180) / Math.PI);
    else if (stated !== undefined) known.set(leg, flipped(stated + 180));
  }
  const meanTurn = (from: ReadonlyMap<number, number>, to: ReadonlyMap<number, number>): number => {
    const turns = [...to].map(([leg, bearing]) => ((bearing - from.get(leg)!) * Math.PI) / 180);
    const [y, x] = [Math.sin, Math.cos].map((part) => turns.reduce((total, turn) => total + part(turn), 0));
    return (Math.atan2(y, x) * 180) / Math.PI;
  };
  if (known.size === 0 && given.size === 0) return undefined;
  const toDrawing = meanTurn(byName, known);
  const drawn = new Map([...byName].map(([leg, bearing]) => [leg, known.get(leg) ?? bearing + toDrawing]));
  // What the user says of one approach turns the whole junction.
  const toGiven = meanTurn(drawn, new Map([...given].map(([leg, heading]) => [leg, flipped(heading + 180)])));
  return new Map([...drawn].map(([leg, bearing]) => [leg, flipped(bearing + toGiven)]));
}
