// What is left without its link or its node, once those have gone.
import type { InterchangeTrips, LinkRef, ScenarioInput } from '@corsim/scenario';
import { ByLink, byNode, onward } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { FIXED_RATE_REMARK, fixRateIfBlind } from '../../working/meters.js';
import { defaultShares } from '../junctions/shares.js';
import { waysOn } from './layout.js';
import type { Sketch } from './sketch.js';

/** An interchange that has lost a link or a movement goes back to turn shares. */
function mendGroups(sketch: Sketch): void {
  const { input, before, remarks } = sketch;
  const { sections = [], interchanges = [] } = input.streets ?? {};
  const isCut = (links: LinkRef[], old: LinkRef[] = []): boolean =>
    old.some(
      ({ upNode, downNode }) =>
        !links.some((link) => link.upNode === upNode) || !links.some((link) => link.downNode === downNode),
    ) || links.length < old.length;
  drop(sections, ({ links }) => links.length === 0);
  for (const { id, links } of sections)
    if (isCut(links, before.input.streets?.sections?.find((each) => each.id === id)?.links))
      remarks.add(`Section ${id} is shorter.`);
  const trips = ({ periods }: ScenarioInput, id: number): InterchangeTrips[] =>
    periods.flatMap(({ interchangeTrips = [] }) => interchangeTrips.filter(({ interchange }) => interchange === id));
  const broken = drop(
    interchanges,
    ({ id, links }) =>
      isCut(links, before.input.streets?.interchanges?.find((each) => each.id === id)?.links) ||
      trips(input, id).some(({ destinations }) =>
        destinations.some(
          (way) =>
            sketch.touched.has(way.downNode) &&
            !sketch.kinds.isInterface(way.downNode) &&
            sketch.street(way)?.receivers?.[way.movement] === undefined,
        ),
      ),
  );
  for (const { id, links } of broken) {
    for (const { interchangeTrips } of input.periods) drop(interchangeTrips, ({ interchange }) => interchange === id);
    const given = ByLink.of((input.periods[0].turns ??= []));
    for (const link of links.flatMap((each) => sketch.street(each) ?? []))
      if (!given.has(link) && waysOn(link).length > 1)
        input.periods[0].turns.push({
          upNode: link.upNode,
          downNode: link.downNode,
          shares: defaultShares(sketch, link),
        });
    remarks.add(`Interchange ${id} is no longer whole, so its traffic follows turn shares. Check them.`);
  }
}

/** The pairs of nodes between which a mainline carries traffic, as `freewayTrips` names them. */
function isFreewayTrip(sketch: Sketch, origin: number, destination: number): boolean {
  const mainline = sketch.freeways.filter(({ kind }) => kind !== 'ramp');
  const joins = sketch.freeways.some(
    (link) => link.downNode === origin && (link.kind === 'ramp' || !sketch.kinds.isInternal(link.upNode)),
  );
  const chain = new Set(joins ? mainline.filter(({ upNode }) => upNode === origin) : []);
  for (const link of chain) {
    const next = link.throughNode === undefined ? undefined : sketch.freeway(onward(link, link.throughNode));
    if (link.downNode === destination && (link.offRamp || !next)) return true;
    if (link.upNode === destination && link.throughNode === undefined) return true;
    chain.add(next ?? link);
  }
  return false;
}

function mendFreeways(sketch: Sketch): void {
  const { input, before, touched } = sketch;
  const ramps = byNode(sketch.freeways.filter((link) => link.kind === 'ramp' && !sketch.kinds.isEntry(link)));
  const stationsOf = ({ freeways }: ScenarioInput): unknown[] =>
    freeways?.detectors?.map(({ station }) => station) ?? [];
  const [had, has] = [stationsOf(before.input), stationsOf(input)];
  drop(
    input.freeways?.surveillance,
    ({ stations }) => drop(stations, (id) => had.includes(id) && !has.includes(id)).length > 0 && stations.length < 2,
  );
  input.periods.forEach(({ meters, freewayTrips }, period) => {
    const wasSensing = (node: number): unknown =>
      before.input.periods[period].meters?.find((meter) => meter.node === node)?.detectors?.length;
    drop(meters, ({ node }) => touched.has(node) && ramps.get(node)?.length !== 2);
    for (const meter of meters ?? [])
      if (wasSensing(meter.node) && fixRateIfBlind(meter)) sketch.remarks.add(FIXED_RATE_REMARK);
    if (before.canRun) drop(freewayTrips, ({ origin, destination }) => !isFreewayTrip(sketch, origin, destination));
  });
}

export function removeOrphans(sketch: Sketch): void {
  const { input, before, touched } = sketch;
  const { links } = sketch;
  const named = new Set(links.flatMap((link) => [link.upNode, link.downNode, ...waysOn(link)]));
  const isGone = (node: number): boolean => (touched.has(node) || before.places.has(node)) && !named.has(node);
  drop(input.nodes, ({ id }) => isGone(id));
  drop(input.drawing?.nodes, ({ id }) => isGone(id));
  drop(input.drawing?.shapes, ({ upNode, downNode }) => isGone(upNode) || isGone(downNode));

  const stations = new Set(input.transit?.stations?.map(({ id }) => id));
  const wasStation = (id: number): unknown =>
    !stations.has(id) && before.input.transit?.stations?.some((each) => each.id === id);
  for (const route of input.transit?.routes ?? []) drop(route.stations, wasStation);
  const wasCentroid = (node: number): boolean =>
    [before.input, input]
      .map(({ assignment }) => Boolean(assignment?.centroids?.some(({ id }) => id === node)))
      .join() === 'true,false';
  for (const { busDwells, streetTrips = [] } of input.periods) {
    drop(busDwells, ({ station }) => wasStation(station));
    for (const { destinations } of streetTrips)
      drop(
        destinations,
        ({ node }) =>
          wasCentroid(node) ||
          isGone(node) ||
          (touched.has(node) && !links.some((link) => waysOn(link).includes(node))),
      );
    drop(
      streetTrips,
      ({ origin, destinations }) =>
        destinations.length === 0 || wasCentroid(origin) || (touched.has(origin) && sketch.outOf(origin).length === 0),
    );
  }
  mendGroups(sketch);
  mendFreeways(sketch);
}
