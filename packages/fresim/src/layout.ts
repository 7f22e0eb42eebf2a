import { NONE } from '@corsim/core/internal';
import type { LaneAlignment, WarningSign } from '@corsim/txd';
import type { Freeways } from './freeways.js';
import {
  isPresentAt,
  isTravelLane,
  numberAmong,
  reachesNode,
  startsAtNode,
  type FreewayLane,
} from './network/shapes.js';

// The freeway's derived geometry, as a report echoes it.

export function laneAlignments({ network, lanes, links }: Freeways): LaneAlignment[] {
  return network.links.flatMap((link) => {
    const input = network.input(link);
    const shapes = network.shapesOf(link);
    const atEnd = shapes.filter(reachesNode);
    const across = (reason: LaneAlignment['reason'], table: Int32Array): LaneAlignment => ({
      link,
      position: input.length,
      reason,
      lanes: atEnd.flatMap((shape): [number, number][] => {
        const to = table[network.indexOf(link, shape)];
        const number = numberAmong(atEnd, shape);
        if (to >= 0)
          return [[number, numberAmong(network.shapesOf(lanes.link[to]).filter(startsAtNode), network.shape(to))]];
        return to !== NONE && shape.kind === 'through' ? [[number, number]] : [];
      }),
    });
    const rows = input.addsAndDrops.map(({ position }): LaneAlignment => {
      const before = shapes.filter((shape) => shape.end >= position && (shape.start < position || startsAtNode(shape)));
      const after = shapes.filter((shape) => isPresentAt(shape, position));
      const kept = before.filter((shape) => after.includes(shape));
      return {
        link,
        position,
        reason: 'addOrDrop',
        lanes: kept.map((shape) => [numberAmong(before, shape), numberAmong(after, shape)]),
      };
    });
    const next = network.next[link];
    const merges = input.kind === 'ramp' && next !== NONE && !links.shapes[next].isRamp;
    rows.push(across(merges ? 'onRamp' : 'linkEnd', network.onward));
    if (input.offRamp) rows.push(across('offRamp', network.exitLane));
    return rows;
  });
}

export function warningSigns(freeways: Freeways): WarningSign[] {
  const { network, segments, laneEnds, links, lanes, world } = freeways;
  const exitSigns = segments.destinations.flatMap((_, destination) => offRampSigns(freeways, destination));
  const dropSigns = network.links.flatMap((link) =>
    links
      .lanesOf(link)
      .filter((lane) => network.shape(lane).isDropped)
      .flatMap((lane) => laneSign(freeways, 'laneDrop', [lane], link, lanes.end[lane], laneEnds.signDistanceOf(lane))),
  );
  const incidentSigns = world.scenario.freeways.incidents.flatMap((incident) => {
    const link = links.indexOf(incident);
    const blocked = incident.blockedLanes.map((number) => network.laneAt(link, number, incident.position));
    return blocked.length > 0
      ? laneSign(freeways, 'incident', blocked, link, incident.position, incident.signDistance)
      : [];
  });
  return [...exitSigns, ...dropSigns, ...incidentSigns];
}

/** The place on a link's segment that is `feet` along it, or 1 ft into the segment if that is before its start. */
function locate(
  { segments, links }: Freeways,
  link: number,
  feet: number,
): { link: number; position: number; feet: number } {
  const clamped = Math.max(1, feet);
  const chain = segments.all[segments.segmentOf[link]].links;
  const on = chain.find((each) => segments.startFeet[each] + links.length[each] > clamped) ?? link;
  return { link: on, position: clamped - segments.startFeet[on], feet: clamped };
}

function numbersAt(
  { network }: Freeways,
  link: number,
  position: number,
  holds: (lane: number, shape: FreewayLane) => boolean,
): number[] {
  const present = network.shapesOf(link).filter((shape) => isPresentAt(shape, position));
  return present
    .filter((shape) => holds(network.indexOf(link, shape), shape))
    .map((shape) => numberAmong(present, shape));
}

/** An exit's sign is repeated just past each on-ramp between it and the exit. */
function offRampSigns(freeways: Freeways, destination: number): WarningSign[] {
  const { segments, exits, laneEnds, network } = freeways;
  const { link: objectiveLink, segment, feet, isOffRamp } = segments.destinations[destination];
  if (!isOffRamp) return [];
  const first = locate(freeways, objectiveLink, exits.signFeet[destination]);
  const merges = segments.all[segment].origins
    .map((row) => segments.origins[row].feet)
    .filter((at) => at >= first.feet && at < feet);
  return [first, ...merges.map((at) => locate(freeways, objectiveLink, at + 1))].map(({ link, position, feet: at }) => {
    const usable = network.shapesOf(link).filter((shape) => isTravelLane(shape) && isPresentAt(shape, position));
    const fewest = Math.min(...usable.map((shape) => exits.changesTo(destination, network.indexOf(link, shape))));
    return {
      kind: 'offRamp',
      link,
      position,
      objectiveLink,
      distance: feet - at,
      vacate: numbersAt(
        freeways,
        link,
        position,
        (lane) => laneEnds.becomesExit[lane] === 1 && segments.startFeet[link] + laneEnds.endsAt[lane] === feet,
      ),
      moveTo: numbersAt(
        freeways,
        link,
        position,
        (lane, shape) => shape.kind !== 'acceleration' && exits.changesTo(destination, lane) <= fewest,
      ),
    };
  });
}

function laneSign(
  freeways: Freeways,
  kind: WarningSign['kind'],
  closed: number[],
  objectiveLink: number,
  at: number,
  signDistance: number,
): WarningSign[] {
  const { segments, network } = freeways;
  if (segments.segmentOf[objectiveLink] === NONE) return [];
  const objective = segments.startFeet[objectiveLink] + at;
  const { link, position, feet } = locate(freeways, objectiveLink, objective - signDistance);
  const leadsIn = (lane: number): boolean => lane >= 0 && (closed.includes(lane) || leadsIn(network.onward[lane]));
  return [
    {
      kind,
      link,
      position,
      objectiveLink,
      distance: objective - feet,
      vacate: numbersAt(freeways, link, position, leadsIn),
      moveTo: [],
    },
  ];
}
