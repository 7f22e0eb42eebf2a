import type { FreewayLink } from '@corsim/trf';
import type { LaneAlignment, LinkDescription, NetworkLayout } from '@corsim/txd';
import { byLink } from '../../links.js';

/** Where a link lies on the way to the end of its freeway. */
interface Place {
  /** The place in the input of the freeway's last link. */
  freeway: number;
  linksToEnd: number;
}

const REASON_ORDER = ['linkEnd', 'offRamp', 'onRamp', 'addOrDrop'];

function placesOf(links: readonly FreewayLink[]): Map<FreewayLink, Place> {
  const find = byLink(links);
  return new Map(
    links.map((link) => {
      let last = link;
      let linksToEnd = 0;
      // A ring road has no end, so the walk is bounded.
      for (; linksToEnd < links.length; linksToEnd++) {
        const next = find({ upNode: last.downNode, downNode: last.throughNode ?? 0 });
        if (!next) break;
        last = next;
      }
      return [link, { freeway: links.indexOf(last), linksToEnd }];
    }),
  );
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
  const freewayAt = new Map([...places].map(([link, { freeway }]) => [link.downNode, freeway]));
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
