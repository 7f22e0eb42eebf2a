import type { FreewayLinkInput, LinkRef, StreetLinkInput } from '@corsim/scenario';
import { onward, reverseOf } from '@corsim/scenario/internal';
import type { Layout, Link } from './layout.js';

const throughOf = (link: Link): number | undefined =>
  (link as StreetLinkInput).receivers?.through ?? (link as FreewayLinkInput).throughNode;
const isRamp = (link: Link): boolean => (link as FreewayLinkInput).kind === 'ramp';

/** The link straight on from one, or straight before it, if that is the same kind of road and has a length. */
export function straightOn(layout: Layout, link: Link, isBackwards = false): Link | undefined {
  const isLike = (other: Link): boolean => isRamp(other) === isRamp(link) && !layout.kinds.isEntry(other);
  if (isBackwards) return layout.into(link.upNode).find((other) => throughOf(other) === link.downNode && isLike(other));
  const next = layout.link(onward(link, throughOf(link) ?? 0));
  return next && isLike(next) ? next : undefined;
}

/** The links that run straight on from one and to it, upstream first. */
export function chainOf(layout: Layout, link: Link): Link[] {
  const [back, on] = [new Set([link]), new Set([link])];
  for (const each of back) back.add(straightOn(layout, each, true) ?? each);
  for (const each of on) on.add(straightOn(layout, each) ?? each);
  return [...new Set([...[...back].reverse(), ...on])];
}

export const bothWays = (layout: Layout, links: LinkRef[]): Link[] => [
  ...new Set(links.flatMap((link) => [link, reverseOf(link)]).flatMap((link) => layout.link(link) ?? [])),
];

/** A whole road, from end to end and in both directions. */
export const wholeRoad = (layout: Layout, link: Link): Link[] => bothWays(layout, chainOf(layout, link));
