// The two links of one block of a two-way street.
import { FITTED } from '../fitted.js';
import type { Streets } from '../streets.js';
import { NONE } from '@corsim/core/internal';

/** The link in the other direction, or NONE on a one-way street. */
export function twinOf({ links, network }: Streets, link: number): number {
  const twin = links.find(network.links[link].downNode, network.links[link].upNode);
  return twin < network.linkCount ? twin : NONE;
}

/** Feet of a link that lie in its upstream node, since it is measured from the stop line before that. */
export const nodeWidth = ({ conflicts, links }: Streets, link: number): number =>
  Math.min(conflicts.boxLength[link] + FITTED.cornerFeet, links.length[link] / 2);

/** The position on a link's twin that is level with one on the link. */
export function across(streets: Streets, link: number, position: number): number {
  const { length } = streets.links;
  const twin = twinOf(streets, link);
  const share = (length[link] - position) / (length[link] - nodeWidth(streets, link));
  return Math.min(length[twin], nodeWidth(streets, twin) + share * (length[twin] - nodeWidth(streets, twin)));
}
