import type { FreewayLink } from '@corsim/scenario';
import type { LaneAlignment, LinkDescription, NetworkLayout } from '@corsim/txd';
import { byLink } from '../../network.js';

/** Where a link lies on the way to the end of its freeway. */
interface Place {
  /** The place in the input of the freeway's last link. */
  freeway: number;
  linksToEnd: number;
}

const REASON_ORDER = ['linkEnd', 'offRamp', 'onRamp', 'addOrDrop'];

function placesOf(links: readonly FreewayLink[]): Map<FreewayLink, Place> {
  const find = byLink(links);
  const next = (link: FreewayLink): FreewayLink | undefined =>
    find({ upNode: link.downNode, downNode: link.throughNode ?? 0 });
  const feeders = new Map<FreewayLink | undefined, FreewayLink[]>();
  for (const link of links) {
    const group = feeders.get(next(link));
    if (group) group.push(link);
    else feeders.set(next(link), [link]);
  }
  const places = new Map<FreewayLink, Place>();
  links.forEach((link, freeway) => next(link) ?? places.set(link, { freeway, linksToEnd: 0 }));
  for (const [link, { freeway, linksToEnd }] of places) {
    for (const feeder of feeders.get(link) ?? []) places.set(feeder, { freeway, linksToEnd: linksToEnd + 1 });
  }
  // A ring that a ramp closes has no end to work upstream from.
  links.forEach((link, freeway) => places.has(link) || places.set(link, { freeway, linksToEnd: 0 }));
  return places;
}

/** CORSIM leaves out the end of a link at which every lane simply carries on. */
function isNotable({ reason, lanes }: LaneAlignment, link: FreewayLink): boolean {
  return (
    reason !== 'linkEnd' ||
    link.offRamp !== undefined ||
    lanes.some(([from, to]) => from !== to) ||
    link.auxiliaryLanes.some(({ kind, lane }) => kind === 'full' && !lanes.some(([from]) => from === lane))
  );
}

/** The rows that CORSIM prints, in its order: freeway by freeway, alignments upstream and signs downstream. */
export function inPrintedOrder(
  layout: NetworkLayout,
  described: readonly LinkDescription[],
  links: readonly FreewayLink[],
): NetworkLayout {
  const find = byLink(links);
  const places = placesOf(links);
  const inputOf = (row: number): FreewayLink => find(described[row])!;
  const placeOf = (row: number): Place => places.get(inputOf(row))!;
  const freewayAt = new Map(links.map((link) => [link.downNode, places.get(link)?.freeway]));
  const freewayOf = ({ destinations }: { destinations: number[] }): number =>
    freewayAt.get(destinations.at(-1) ?? 0) ?? 0;

  return {
    controls: layout.controls,
    alignments: layout.alignments
      .filter((alignment) => isNotable(alignment, inputOf(alignment.link)))
      .sort(
        (a, b) =>
          placeOf(a.link).freeway - placeOf(b.link).freeway ||
          placeOf(a.link).linksToEnd - placeOf(b.link).linksToEnd ||
          REASON_ORDER.indexOf(a.reason) - REASON_ORDER.indexOf(b.reason) ||
          b.position - a.position,
      ),
    warningSigns: layout.warningSigns.toSorted(
      (a, b) =>
        placeOf(b.link).freeway - placeOf(a.link).freeway ||
        placeOf(b.link).linksToEnd - placeOf(a.link).linksToEnd ||
        a.position - b.position ||
        Number(a.kind === 'offRamp') - Number(b.kind === 'offRamp') ||
        a.distance - b.distance,
    ),
    originDestinations: layout.originDestinations.map((tables) =>
      tables.toSorted((a, b) => freewayOf(a) - freewayOf(b)),
    ),
  };
}
