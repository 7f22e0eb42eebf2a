import { leastBy } from '@corsim/geometry/internal';
import type { SignControlInput, StreetLinkInput } from '@corsim/scenario';
import { STREET_LINK } from '@corsim/scenario/internal/formats';
import { laneCountOf } from '../sketch/layout.js';
import type { Sketch } from '../sketch/sketch.js';
import { partnerOf } from './movements.js';

/** The approaches of the greater road: one that goes through and is no ramp, then the wider, the faster and the older. */
function mainRoadAt(sketch: Sketch, node: number): StreetLinkInput[] {
  const rank = (link: StreetLinkInput): number =>
    (sketch.kinds.isInterface(link.upNode) ? -1e5 : 0) +
    (link.receivers?.through === undefined ? 0 : 1e4) +
    100 * laneCountOf(link) +
    (link.freeFlowMph || STREET_LINK.freeFlowMph) +
    (sketch.before.places.has(link.upNode) ? 0.5 : 0);
  const main = leastBy(sketch.approaches(node), (link) => -rank(link))!;
  return [main, partnerOf(sketch, main) ?? main];
}

/** Where there are signs already, a new approach stops. Where there are none, all but the greater road do. */
export function extendSigns(sketch: Sketch, control: SignControlInput, fresh: StreetLinkInput[]): void {
  const approaches = (control.approaches ??= []);
  const main = mainRoadAt(sketch, control.node);
  const hasSigns = approaches.some(({ sign }) => sign !== 'none');
  for (const { upNode } of hasSigns ? fresh : sketch.approaches(control.node).filter((link) => !main.includes(link))) {
    const listed = approaches.find((each) => each.upNode === upNode);
    if (listed) listed.sign = 'stop';
    else approaches.push({ upNode, sign: 'stop' });
  }
}
