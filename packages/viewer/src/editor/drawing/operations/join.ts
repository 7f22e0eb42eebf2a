// The reverse of a split.
import { lengthOfLine } from '@corsim/geometry/internal';
import type { FreewayLinkInput, ParkingZone, StreetLinkInput } from '@corsim/scenario';
import { isSameLink, lanesAtEnd, lanesAtStart, linkRef, nodesRunBy, onward } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { Refusal } from '../../working/outcome.js';
import { laneCountOf, type Layout, type Link, waysOn } from '../sketch/layout.js';
import { completed, fitOn, resize, SHORTEST_LINK } from '../sketch/lengths.js';
import { referencesTo, renameApproach, renameWayOut } from '../sketch/references.js';
import type { Sketch } from '../sketch/sketch.js';

/** What is about the node at a link's end, and what a link can have only one of. */
const AT_THE_END = ['turns', 'conditionalTurns', 'turnMultipliers', 'streetOperations', 'prohibitions', 'destinations'];
const ONE_EACH = [
  'links',
  'except',
  'origin',
  'parking',
  'hovLanes',
  'sources',
  'shortEvents',
  'centroids',
  'tollPlazas',
  'weighStations',
];

/** Whether a node lies in the middle of one road, where all traffic only goes on. */
export function isPlain(layout: Layout, node: number): boolean {
  const [legs, arriving] = [layout.legs(node), layout.into(node)];
  const goesOn = (link: Link): boolean =>
    waysOn(link).length === 1 &&
    waysOn(link)[0] !== link.upNode &&
    layout.link(onward(link, waysOn(link)[0])) !== undefined;
  return (
    layout.kinds.isInternal(node) &&
    legs.length === 2 &&
    !legs.some((leg) => layout.kinds.isBoundary(leg)) &&
    arriving.length === layout.outOf(node).length &&
    arriving.every(goesOn)
  );
}

function joinFreewayLanes(first: FreewayLinkInput, second: FreewayLinkInput): void {
  const [cut, rest] = [first.length ?? 0, second.length ?? 0];
  const [early, late] = [first.auxiliaryLanes ?? [], [...(second.auxiliaryLanes ?? [])]];
  const lanes = early.map((lane) => {
    const [on] =
      lane.kind === 'acceleration' ? [] : drop(late, (each) => each.lane === lane.lane && each.kind !== 'deceleration');
    if (!on) return lane;
    if (lane.kind === 'full')
      return on.kind === 'full' ? { lane: lane.lane, kind: on.kind } : { ...on, length: cut + (on.length ?? rest) };
    if (on.kind !== 'full')
      throw new Refusal('A lane begins before that node and ends after it, so the node has to stay.');
    return { ...lane, length: (lane.length ?? cut) + rest };
  });
  const changes = [
    ...(first.addsAndDrops ?? []),
    ...(second.addsAndDrops ?? []).map((each) => ({ ...each, position: each.position + cut })),
  ];
  Object.assign(second, {
    throughLanes: first.throughLanes,
    auxiliaryLanes: lanes.length + late.length > 0 ? [...lanes, ...late] : undefined,
    addsAndDrops: changes.length > 0 ? changes : undefined,
    dataStation: second.dataStation === undefined ? first.dataStation : second.dataStation + cut,
  });
}

function joinItems(sketch: Sketch, first: Link, second: Link): void {
  const [cut, rest] = [first.length ?? 0, second.length ?? 0];
  const [early, late] = [first, second].map((link) => referencesTo(sketch.input, link));
  const whole = { upNode: first.upNode, downNode: second.downNode };
  for (const { item, kind } of late) {
    if (item.position !== undefined) item.position += cut;
    if (kind === 'hovLanes') {
      const isAllAlong =
        early.some((each) => each.kind === kind && (each.item['end'] ?? cut) === cut) && !item['begin'];
      Object.assign(item, {
        begin: isAllAlong ? 0 : Number(item['begin'] ?? 0) + cut,
        end: Number(item['end'] ?? rest) + cut,
      });
    }
    Object.assign(item, whole);
  }
  for (const { item, kind, list } of early) {
    const isTaken =
      ONE_EACH.includes(kind) &&
      late.some((each) => each.kind === kind && (each.list === list || !['links', 'except'].includes(kind)));
    if (AT_THE_END.includes(kind) || isTaken) drop(list, (each) => each === item);
    if (kind === 'hovLanes') item['end'] ??= cut;
    if (item.setback !== undefined || (kind === 'detectors' && item.position === undefined))
      item.setback = (item.setback ?? 0) + rest;
    if (kind === 'parking')
      for (const zone of [item['left'], item['right']] as (ParkingZone | undefined)[]) if (zone) zone.setback += rest;
    Object.assign(item, whole);
  }
}

function join(sketch: Sketch, first: Link, second: Link): void {
  const [node, whole] = [first.downNode, { upNode: first.upNode, downNode: second.downNode }];
  const isStreet = sketch.streets.includes(first);
  const { leftPocket, rightPocket } = first as StreetLinkInput;
  const isAlike = isStreet
    ? laneCountOf(first) === laneCountOf(second) && !leftPocket && !rightPocket
    : lanesAtEnd(completed(first)).sort().join() === lanesAtStart(completed(second)).sort().join() &&
      completed(first).kind === completed(second).kind;
  if (!isAlike)
    throw new Refusal('The road’s lanes change at that node. Make them the same on both sides, or delete a link.');
  if (sketch.link(whole) || ![whole.upNode, whole.downNode].some((end) => sketch.kinds.isInternal(end)))
    throw new Refusal('The road cannot do without that node.');
  const line = [...sketch.lineOf(first), ...sketch.lineOf(second)];
  const shapes = drop(sketch.input.drawing?.shapes, (shape) => isSameLink(shape, first) || isSameLink(shape, second));
  for (const { over } of sketch.input.drawing?.shapes ?? [])
    if (drop(over, (below) => isSameLink(below, first) || isSameLink(below, second)).length > 0) over!.push(whole);
  if (shapes.some(({ over }) => over?.length))
    sketch.input.drawing!.shapes!.push({ ...whole, over: shapes.flatMap(({ over = [] }) => over) });
  if (shapes.some(({ controlPoints, curve }) => controlPoints ?? curve)) sketch.shape(whole, line);
  if (!isStreet) joinFreewayLanes(first, second);
  joinItems(sketch, first, second);
  drop(isStreet ? sketch.streets : sketch.freeways, (link) => link === first);
  Object.assign(second, linkRef(whole), { length: (first.length ?? 0) + (second.length ?? 0) });
  renameApproach(sketch, whole.downNode, node, whole.upNode);
  renameWayOut(sketch, whole.upNode, node, whole.downNode);
  fitOn(sketch, second);
  const share = lengthOfLine(sketch.lineOf(second)) / (lengthOfLine(line) || 1);
  resize(sketch, second, Math.max(Math.min(SHORTEST_LINK, second.length!), second.length! * share));
  sketch.touched.add(node).add(whole.upNode).add(whole.downNode);
}

/** Takes a plain node out of its road. */
export function joinLinks(sketch: Sketch, node: number): void {
  const { input } = sketch;
  if (sketch.controlsAt(node).some((control) => nodesRunBy(control).length > 1))
    throw new Refusal('That node is run by the signal of another. Take it out of that signal first.');
  for (const { controls, crosswalks } of input.periods)
    for (const list of [controls, crosswalks]) drop<{ node: number }>(list, (each) => each.node === node);
  for (const first of sketch.into(node)) join(sketch, first, sketch.link(onward(first, waysOn(first)[0]))!);
  for (const route of input.transit?.routes ?? []) {
    drop(route.nodes, (each) => each === node);
    drop(route.schedule, (point) => point.node === node);
  }
  const medians = input.streets?.medians ?? [];
  for (const { nodes } of medians) drop(nodes, (each) => each === node);
  drop(medians, ({ nodes }) => nodes.length < 2);
}
