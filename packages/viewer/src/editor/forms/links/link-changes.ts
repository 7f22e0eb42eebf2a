import type { FreewayLink, LinkRef } from '@corsim/scenario';
import { resize } from '../../drawing/sketch/lengths.js';
import { outcomeOf } from '../../drawing/sketch/outcome.js';
import type { Working } from '../../state.js';
import type { Change } from '../changes/rewrite.js';
import { isStreet, type Link } from '../spots/roads.js';
import { changeFreewayLanes } from './freeway-lanes.js';
import { changeStreetLanes } from './street-lanes.js';

/** Of streets and freeways together. */
export function changeLanes(within: Working, links: readonly Link[], count: number): Change {
  const [streets, freeways] = [links.filter(isStreet), links.filter((link): link is FreewayLink => !isStreet(link))];
  const changes = [
    ...(freeways.length > 0 ? [changeFreewayLanes(within, freeways, count)] : []),
    ...(streets.length > 0 ? [changeStreetLanes(within, streets, count)] : []),
  ];
  const made = changes.filter((each) => 'edits' in each);
  const merged = {
    label: 'Change lanes',
    edits: made.flatMap(({ edits }) => edits),
    remarks: made.flatMap(({ remarks = [] }) => remarks),
  };
  return changes.find((each) => 'refusal' in each) ?? merged;
}

/** What lies on each link keeps its place in proportion, and stays on it. No node moves. */
export function changeLength(within: Working, links: readonly LinkRef[], feet: number): Change {
  if (feet < 1) return { refusal: 'A link needs a length.' };
  const outcome = outcomeOf({ ...within, places: new Map() }, (sketch) => {
    for (const link of links.map((each) => sketch.link(each)!)) {
      resize(sketch, link, feet);
    }
  });
  return 'refusal' in outcome ? outcome : { label: 'Change length', edits: outcome.edits, remarks: outcome.remarks };
}
