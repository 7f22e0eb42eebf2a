import type { FreewayLink, LinkRef } from '@corsim/scenario';
import { resize } from '../../drawing/sketch/lengths.js';
import { sketched } from '../../drawing/sketch/sketched.js';
import type { Working } from '../../state.js';
import { joined, keptValid, tried } from '../../working/outcome.js';
import type { Change } from '../changes/rewrite.js';
import { isStreet, type Link } from '../spots/roads.js';
import { changeFreewayLanes } from './freeway-lanes.js';
import { changeStreetLanes } from './street-lanes.js';

/** Of streets and freeways together. */
export function changeLanes(within: Working, links: readonly Link[], count: number): Change {
  const [streets, freeways] = [links.filter(isStreet), links.filter((link): link is FreewayLink => !isStreet(link))];
  return tried(() => {
    const parts = [
      ...(freeways.length > 0 ? [changeFreewayLanes(within, freeways, count)] : []),
      ...(streets.length > 0 ? [changeStreetLanes(within, streets, count)] : []),
    ];
    return keptValid(within, { label: 'Change lanes', ...joined(...parts) });
  });
}

/** What lies on each link keeps its place in proportion, and stays on it. No node moves. */
export function changeLength(within: Working, links: readonly LinkRef[], feet: number): Change {
  if (feet < 1) return { refusal: 'A link needs a length.' };
  const outcome = sketched({ ...within, places: new Map() }, (sketch) => {
    for (const link of links.map((each) => sketch.link(each)!)) {
      resize(sketch, link, feet);
    }
  });
  return 'refusal' in outcome ? outcome : { label: 'Change length', edits: outcome.edits, remarks: outcome.remarks };
}
