import { distance } from '@corsim/geometry';
import type { LinkRef, Point } from '@corsim/scenario';
import { Refusal } from '../../working/outcome.js';
import { SHORTEST_LINK } from '../sketch/lengths.js';
import type { Sketch } from '../sketch/sketch.js';
import { split } from '../sketch/split.js';

/** Puts a node into a road at the place nearest to a point, and gives it. */
export function splitRoad(sketch: Sketch, ref: LinkRef, at: Point): number {
  const link = sketch.link(ref);
  if (!link || sketch.kinds.isEntry(link))
    throw new Refusal('Traffic only enters or leaves there. Draw the road on to lengthen it.');
  const place = sketch.onLine(link, at);
  if (
    (link.length ?? 0) < 2 ||
    [link.upNode, link.downNode].some((node) => distance(sketch.at(node), place) < SHORTEST_LINK)
  )
    throw new Refusal('That is too near a node for another.');
  return split(sketch, link, at);
}
