import { distance, headingOf, lengthOfLine, moved, nearestOn, pointAlong } from '@corsim/geometry/internal';
import { clamp, sample } from '@corsim/geometry';
import type { FreewayLinkInput, LinkRef, ParkingZone, Point, StreetLinkInput } from '@corsim/scenario';
import { copyOf, isSameLink, lanesAnywhere, lanesAtEnd, linkRef, onward, reverseOf } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { laneCountOf, type Link, waysOn } from './layout.js';
import { completed, fitOn } from './lengths.js';
import { type Placed, referencesTo, renameApproach, renameWayOut } from './references.js';
import type { Sketch } from './sketch.js';

/** Feet from the end of a road to its boundary node. */
export const STUB = 60;

/** A street like this one, without all that belongs to the junction at its end. */
function plainStreet(link: StreetLinkInput): Omit<StreetLinkInput, keyof LinkRef> {
  const { name, gradePercent, freeFlowMph, lanes } = link;
  const kept = typeof lanes === 'object' && lanes.map(({ reservedFor, fleets }) => ({ reservedFor, fleets }));
  const isKept = kept && kept.some(({ reservedFor, fleets }) => reservedFor ?? fleets);
  return copyOf({
    name,
    gradePercent: gradePercent || undefined,
    freeFlowMph: freeFlowMph || undefined,
    lanes: isKept ? kept : laneCountOf(link),
  });
}

/** Lanes that reach past the cut go on to it, or from it, as full ones. */
function divideLanes(first: FreewayLinkInput, second: FreewayLinkInput): void {
  const [cut, rest] = [first.length ?? 0, second.length!];
  const { auxiliaryLanes = [], addsAndDrops = [], dataStation } = second;
  [first.auxiliaryLanes, second.auxiliaryLanes] = [[], []];
  for (const { lane, kind, length = cut + rest } of auxiliaryLanes) {
    const [near, far] = kind === 'deceleration' ? [second, first] : [first, second];
    const beyond = length - near.length!;
    near.auxiliaryLanes!.push(kind === 'full' || beyond > 0 ? { lane, kind: 'full' } : { lane, kind, length });
    if (kind === 'full') far.auxiliaryLanes!.push({ lane, kind });
    else if (beyond > 0) far.auxiliaryLanes!.push({ lane, kind, length: beyond });
  }
  first.addsAndDrops = addsAndDrops.filter(({ position }) => position <= cut);
  second.addsAndDrops = addsAndDrops.flatMap((each) =>
    each.position > cut ? { ...each, position: each.position - cut } : [],
  );
  const through = lanesAtEnd({ ...completed(first), auxiliaryLanes: [] }).length;
  if (through !== (second.throughLanes ?? 1)) second.throughLanes = through;
  if (dataStation !== undefined) delete (dataStation < cut ? second : first).dataStation;
  if (second.dataStation !== undefined) second.dataStation -= cut;
  for (const part of [first, second]) {
    drop(part.barriers, (lane) => !lanesAnywhere(completed(part)).includes(lane));
    if (part.trucks) part.trucks.lane = Math.min(part.trucks.lane, Math.max(...lanesAnywhere(completed(part))));
    if (!part.auxiliaryLanes?.length) delete part.auxiliaryLanes;
    if (!part.addsAndDrops?.length) delete part.addsAndDrops;
  }
}

/** The part of a link's parking that lies from one setback to another. */
function parkingOn(item: Placed, from: number, to: number): Placed | undefined {
  const part = copyOf(item);
  let [all, own] = [0, 0];
  for (const side of ['left', 'right']) {
    const zone = item[side] as ParkingZone | undefined;
    if (!zone) continue;
    const [near, far] = [clamp(zone.setback, from, to), clamp(zone.setback + zone.length, from, to)];
    [all, own] = [all + zone.length, own + far - near];
    if (far > near) part[side] = { setback: near - from, length: far - near };
    else delete part[side];
  }
  if (own > 0 && item['maneuversPerHour'])
    part['maneuversPerHour'] = Math.ceil((Number(item['maneuversPerHour']) * own) / all);
  return own > 0 || all === 0 ? part : undefined;
}

function hovLanesOn(item: Placed, from: number, to: number, feet: number): Placed | undefined {
  const [begin, end] = [item['begin'] ?? 0, item['end'] ?? feet].map((each) => clamp(Number(each), from, to) - from);
  return end > begin ? { ...copyOf(item), begin, end } : undefined;
}

/** What lay on the whole goes to the part where it lies. What is about the junction ahead goes to the second. */
function divideItems(sketch: Sketch, whole: LinkRef, first: Link, second: Link): void {
  const [cut, rest] = [first.length ?? 0, second.length!];
  const sites = new Map<string, Link>();
  for (const { item, kind, list = [], isPeriodic } of referencesTo(sketch.input, whole)) {
    const replace = (...parts: (Placed | undefined)[]): unknown =>
      list.splice(
        list.indexOf(item),
        1,
        ...[first, second].flatMap((link, i) => (parts[i] ? { ...parts[i], ...linkRef(link) } : [])),
      );
    if (kind === 'links' || kind === 'except') replace(item, item);
    else if (kind === 'parking') replace(parkingOn(item, rest, rest + cut), parkingOn(item, 0, rest));
    else if (kind === 'hovLanes')
      replace(hovLanesOn(item, 0, cut, cut + rest), hovLanesOn(item, cut, cut + rest, cut + rest));
    else if (kind === 'conditionalTurns') {
      replace();
      sketch.remarks.add(
        'Turn shares that depended on the turn before are removed, as a node now lies between the two.',
      );
    } else {
      const isMidway = [
        'sources',
        'centroids',
        'longEvents',
        'shortEvents',
        'crossings',
        'alsoCloses',
        'tollPlazas',
        'weighStations',
      ].includes(kind);
      const along = item.position ?? (isMidway ? (cut + rest) / 2 : cut + rest - (item.setback ?? 0));
      let part = kind === 'entries' || kind === 'origin' || along < cut ? first : second;
      if (kind === 'tollPlazas' || kind === 'weighStations') {
        if (isPeriodic) part = sites.get(kind) ?? part;
        else sites.set(kind, part);
      }
      if (part === second && item.position !== undefined)
        item.position = Math.max(kind === 'detectors' ? 0 : 1, item.position - cut);
      if (part === first && item.setback !== undefined) item.setback -= rest;
      Object.assign(item, linkRef(part));
    }
  }
}

/** Bus routes and medians that ran from one node straight to the other now pass the new one. */
function passThrough({ input }: Sketch, { upNode, downNode }: LinkRef, node: number): void {
  for (const { nodes } of [...(input.transit?.routes ?? []), ...(input.streets?.medians ?? [])])
    for (let i = nodes.length - 1; i > 0; i--)
      if (nodes[i - 1] === upNode && nodes[i] === downNode) nodes.splice(i, 0, node);
}

function divideShape(sketch: Sketch, whole: LinkRef, line: Point[], cut: number, parts: Link[]): void {
  const shapes = sketch.input.drawing?.shapes ?? [];
  for (const { over } of shapes)
    if (drop(over, (below) => isSameLink(below, whole)).length > 0) over!.push(...parts.map(linkRef));
  const [shape] = drop(shapes, (each) => isSameLink(each, whole));
  if (!shape) return;
  const ends = [0, cut, lengthOfLine(line)];
  parts.forEach((part, i) => {
    if (shape.over?.length) shapes.push({ ...linkRef(part), over: copyOf(shape.over) });
    sketch.shape(
      part,
      sample(24, (t) => pointAlong(line, ends[i] + (ends[i + 1] - ends[i]) * t)),
    );
  });
}

function splitLink(sketch: Sketch, link: Link, node: number): void {
  const whole = linkRef(link);
  const [isEntry, line, feet] = [sketch.kinds.isEntry(link), sketch.lineOf(link), link.length ?? 0];
  const { along } = nearestOn(line, sketch.at(node));
  const cut = isEntry ? 0 : clamp(Math.round((feet * along) / (lengthOfLine(line) || 1)), 1, feet - 1);
  const ends = { upNode: link.upNode, downNode: node, ...(!isEntry && { length: cut }) };
  const next = sketch.link(onward(link, (link as StreetLinkInput).receivers?.through ?? waysOn(link)[0]));
  const isStreet = sketch.streets.includes(link);
  const first = isStreet
    ? sketch.addStreet({ ...ends, ...plainStreet(link), receivers: { through: link.downNode } })
    : sketch.addFreeway({
        ...copyOf(link),
        ...ends,
        throughNode: link.downNode,
        receivingLane: undefined,
        offRamp: undefined,
      });
  link.upNode = node;
  link.length = isEntry ? Math.round(distance(sketch.at(node), sketch.at(link.downNode))) : feet - cut;
  if (isEntry && !link.freeFlowMph) link.freeFlowMph = next?.freeFlowMph;
  if (!isStreet) divideLanes(first, link);
  divideItems(sketch, whole, first, link);
  divideShape(sketch, whole, line, along, [first, link]);
  passThrough(sketch, whole, node);
  renameApproach(sketch, whole.downNode, whole.upNode, node);
  renameWayOut(sketch, whole.upNode, whole.downNode, node);
  for (const part of isEntry ? [link] : [first, link]) fitOn(sketch, part);
}

/** An exit is no link, so the part of it before the node is a new one, as wide as the entry beside it or the road before it. */
function splitExit(sketch: Sketch, exit: LinkRef, node: number): void {
  const feeders = sketch.into(exit.upNode).filter((link) => waysOn(link).includes(exit.downNode));
  const from = feeders.find((link) => (link as StreetLinkInput).receivers?.through === exit.downNode) ?? feeders[0];
  if (!from) return;
  const ends = {
    upNode: exit.upNode,
    downNode: node,
    length: Math.round(distance(sketch.at(exit.upNode), sketch.at(node))),
  };
  const twin = sketch.street(reverseOf(ends));
  renameWayOut(sketch, exit.upNode, exit.downNode, node);
  passThrough(sketch, exit, node);
  drop(sketch.input.drawing?.shapes, (shape) => isSameLink(shape, exit));
  if (sketch.streets.includes(from)) {
    sketch.addStreet({ ...ends, ...plainStreet(twin ?? from), receivers: { through: exit.downNode } });
    return;
  }
  const { name, kind, freeFlowMph, offRamp } = from as FreewayLinkInput;
  const isRamp = offRamp?.node === node;
  const throughLanes = isRamp ? 1 : Math.min(5, lanesAtEnd(completed(from)).length - (offRamp ? 1 : 0)) || 1;
  sketch.addFreeway({
    ...ends,
    name,
    kind: isRamp ? 'ramp' : kind,
    freeFlowMph,
    throughLanes,
    throughNode: exit.downNode,
  });
}

/** Puts a node into a link, and into the one that runs the other way. */
export function split(sketch: Sketch, link: Link, at: Point): number {
  const twin = sketch.link(reverseOf(link));
  const node = sketch.newNode('internal', sketch.onLine(link, at));
  for (const each of twin ? [link, twin] : [link]) splitLink(sketch, each, node);
  return node;
}

/** Where an entry or an exit meets a junction directly: gives it a real road, which ends where its boundary lay. */
export function makeEnd(sketch: Sketch, boundary: number): number {
  const [inner] = sketch.legs(boundary);
  const [from, heading] = [sketch.at(inner), headingOf(sketch.at(inner), sketch.at(boundary))];
  const feet = Math.max(2 * STUB, distance(from, sketch.at(boundary)));
  const node = sketch.newNode('internal', moved(from, heading, feet));
  const entry = sketch.link({ upNode: boundary, downNode: inner });
  if (entry) splitLink(sketch, entry, node);
  splitExit(sketch, { upNode: inner, downNode: boundary }, node);
  sketch.place(boundary, moved(from, heading, feet + STUB));
  for (const trip of sketch.input.periods.flatMap(({ freewayTrips = [] }) => freewayTrips)) {
    const isMainline = (link?: FreewayLinkInput): boolean => link !== undefined && link.kind !== 'ramp';
    if (trip.origin === inner && isMainline(sketch.freeway({ upNode: node, downNode: inner }))) trip.origin = node;
    if (trip.destination === inner && isMainline(sketch.freeway({ upNode: inner, downNode: node })))
      trip.destination = node;
  }
  return node;
}
