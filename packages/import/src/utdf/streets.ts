// The scenario's links. An entry link has no length, so each end of the network gets a boundary node beyond it.
import type { Pocket, StreetLinkInput, TurnName } from '@corsim/scenario';
import { ByLink, linkRef, onward } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import { type Approach, type Column, isLeft, isRight, type Junction, turnNames } from './approaches.js';
import type { UtdfFile } from './file.js';
import { type Bay, type Lane, type Layout, numberLanes, planLanes } from './lanes.js';
import { HEADINGS, type Road, type RoadMap } from './roads.js';
import { saturationFlowOf } from './saturation.js';
import type { Street, Streets, Turn } from './street.js';
import { spreadTurns } from './turn-lanes.js';

const FIRST_BOUNDARY = 8001;
const MOST_LANES = 7;
const USUAL_WIDTH = 12;

function plainLink(road: Road): StreetLinkInput {
  const { name, feet, mph, grade } = road;
  return {
    ...linkRef(road),
    ...(name && { name }),
    length: feet,
    freeFlowMph: mph,
    ...(grade && { gradePercent: grade }),
  };
}

function straightStreet(link: StreetLinkInput, lanes: number, toNode: number, road?: Road): Street {
  const numbers = Array.from({ length: lanes }, (_, index) => index + 1);
  const turns: Turn[] = [{ name: 'through', toNode, lanes: numbers, ownLanes: numbers }];
  return { ...linkRef(link), link: { ...link, lanes, receivers: { through: toNode } }, road, fullLanes: lanes, turns };
}

function turnsOf(layout: Layout, names: Map<Column, TurnName>): Turn[] {
  const numbers = numberLanes(layout);
  const numbered = (lanes: Lane[]): number[] => lanes.map((lane) => numbers.get(lane)!).sort();
  return layout.columns.map((column) => {
    const bay = [layout.left, layout.right].find((each) => each?.lanes.some(({ serves }) => serves.includes(column)));
    // A pocket's movements hold for all its lanes, but for a U-turn.
    const inBay = bay?.lanes.slice(0, column.code === 'U' ? 1 : undefined) ?? [];
    const lanes = [...inBay, ...layout.full.filter(({ serves }) => serves.includes(column))];
    return {
      name: names.get(column)!,
      toNode: column.toNode,
      lanes: numbered(lanes),
      column,
      group: column.lanes > 0 ? column : lanes[0].owner,
      ownLanes: column.lanes > 0 ? numbered([...numbers.keys()].filter(({ owner }) => owner === column)) : [],
      pocketLength: bay?.feet,
    };
  });
}

/** The approach that a left turn crosses: from where the through movement goes, or else from the other direction. */
function opposingOf(map: RoadMap, junction: Junction, { road, columns }: Approach): number | undefined {
  if (!columns.some(({ code }) => isLeft(code))) return undefined;
  const others = junction.approaches.filter((other) => other.road !== road);
  const throughOf = (approach: Pick<Approach, 'columns'>): number | undefined =>
    approach.columns.find(({ code }) => code === 'T')?.toNode;
  const isTurnedInto = (node: number): boolean => columns.some(({ code, toNode }) => code !== 'T' && toNode === node);
  const isFacing = ({ road: other }: Approach): boolean =>
    !isTurnedInto(other.upNode) &&
    (Math.abs(HEADINGS[other.direction]! - HEADINGS[road.direction]!) === 180 ||
      Math.abs(map.turnOf(road, other.upNode)) < 30);
  const opposing =
    others.find((other) => other.road.upNode === throughOf({ columns })) ??
    others.find(
      (other) =>
        throughOf(other) === road.upNode &&
        !columns.some(({ code, toNode }) => isLeft(code) && toNode === other.road.upNode),
    ) ??
    others.find(isFacing);
  return opposing?.road.upNode;
}

function laneWidthsOf(file: UtdfFile, node: number, layout: Layout): number[] | undefined {
  const widths = Array<number>(MOST_LANES).fill(USUAL_WIDTH);
  for (const [{ owner }, number] of numberLanes(layout)) {
    const width = file.lanes.within('Width', node, owner.name, 0, 100);
    if (width) widths[number - 1] = Math.max(8, Math.min(15, Math.round(width * file.feet)));
  }
  return widths.some((width) => width !== USUAL_WIDTH) ? widths : undefined;
}

function approachStreet(
  file: UtdfFile,
  map: RoadMap,
  junction: Junction,
  approach: Approach,
  account: Account,
): Street {
  const { node, kind } = junction;
  const { road } = approach;
  const layout = planLanes(file, approach, kind === 'roundabout', account);
  const served = { road, columns: layout.columns };
  const names = turnNames(map, served, layout.channel !== undefined);
  const turns = turnsOf(layout, names);
  const movementsOf = (lanes: Lane[]): TurnName[] =>
    layout.columns
      .filter((column) => lanes.some(({ serves }) => serves.includes(column)))
      .map((each) => names.get(each)!);
  const pocketOf = ({ lanes, feet }: Bay): Pocket => ({
    lanes: lanes.length,
    length: feet,
    movements: movementsOf(lanes),
  });
  const link: StreetLinkInput = {
    ...plainLink(road),
    lanes: layout.full.toReversed().map((lane) => ({ movements: movementsOf([lane]) })),
    ...(layout.left && { leftPocket: pocketOf(layout.left) }),
    ...(layout.right && { rightPocket: pocketOf(layout.right) }),
    receivers: Object.fromEntries(turns.map(({ name, toNode }) => [name, toNode])),
  };
  const opposingNode = kind === 'roundabout' ? undefined : opposingOf(map, junction, served);
  if (opposingNode !== undefined) link.opposingNode = opposingNode;
  if (layout.channel && kind !== 'roundabout') link.channelizedRight = layout.channel;
  if (kind === 'signal') {
    const laneCountOf = (group: Column): number => turns.find(({ column }) => column === group)!.ownLanes.length || 1;
    link.saturationFlows = Object.fromEntries(
      turns.map(({ name, group }) => [name, saturationFlowOf(file, node, group!, laneCountOf(group!))]),
    );
    const right = layout.columns.find(({ code }) => isRight(code));
    if (right && file.lanes.number('Allow RTOR', node, right.name) === 0) link.rightTurnOnRed = false;
  }
  const laneWidths = laneWidthsOf(file, node, layout);
  if (laneWidths) link.geometry = { laneWidths };
  return { ...linkRef(road), link, road, layout, fullLanes: layout.full.length, turns };
}

/** Lines the through lanes up with as many as possible of those that go through at the next node. */
function align({ link, turns }: Street, byEnds: ByLink<Street>): void {
  const through = turns.find(({ name }) => name === 'through');
  const next = through && byEnds.get(onward(link, through.toNode));
  if (!next) return;
  const onwardLanes = next.turns.find(({ name }) => name === 'through')?.lanes ?? [];
  const { lanes } = through;
  let best = { shift: 0, score: -1 };
  for (let shift = -MOST_LANES; shift <= MOST_LANES; shift++) {
    const reached = lanes.map((lane) => lane + shift).filter((lane) => lane >= 1 && lane <= next.fullLanes);
    const score = MOST_LANES * reached.length + reached.filter((lane) => onwardLanes.includes(lane)).length;
    // Of equals, the one that keeps to the left, so that a lane is added or dropped at the curb.
    if (score > best.score || (score === best.score && (lanes.length > next.fullLanes ? shift < best.shift : true)))
      best = { shift, score };
  }
  if (best.shift !== 0)
    link.alignment = { lane: Math.max(1, 1 - best.shift), receivingLane: Math.max(1, 1 + best.shift) };
}

/** A channel's added lanes are its alone, so it cannot have those that other movements need. */
function fitAddedLanes(file: UtdfFile, approaches: Street[], byEnds: ByLink<Street>, account: Account): void {
  for (const { link, turns, downNode: node } of approaches) {
    const channel = link.channelizedRight;
    if (!channel?.addedLanes) continue;
    const turn = turns[turns.length - 1];
    const rivals = approaches
      .flatMap((each) => each.turns)
      .filter((each) => each !== turn && each.toNode === turn.toNode);
    const needed = Math.max(0, ...rivals.map(({ lanes }) => lanes.length));
    const spare = Math.max(0, byEnds.get(onward(link, turn.toNode))!.fullLanes - needed);
    if (spare >= channel.addedLanes) continue;
    const message = `The link to node ${turn.toNode} has too few lanes to keep ${channel.addedLanes} for ${turn.column!.name} alone, so the turn has ${spare || 'none'}.`;
    const place = file.lanes.place('Add Lanes', node, turn.column!.name);
    account.add('repaired', 'added lanes that are not there', message, { ...place, node });
    channel.addedLanes = spare;
  }
}

export function buildStreets(
  file: UtdfFile,
  map: RoadMap,
  junctions: Map<number, Junction>,
  account: Account,
): Streets {
  const all: Street[] = [];
  const boundaries = new Map<number, number>();
  const entered = new Set<number>();
  let nextId = FIRST_BOUNDARY;
  const boundaryOf = (node: number): number => {
    while (map.into(nextId).length > 0) nextId++;
    if (!boundaries.has(node)) boundaries.set(node, nextId++);
    return boundaries.get(node)!;
  };
  const lanesOf = (road: Road): number => {
    if (road.lanes <= MOST_LANES) return road.lanes;
    const message = `A link has at most ${MOST_LANES} lanes, so that from node ${road.upNode} loses ${road.lanes - MOST_LANES}.`;
    account.add('repaired', 'approaches with too many lanes', message, { ...road.place, node: road.downNode });
    return MOST_LANES;
  };
  const atJunctions = [...junctions.values()].map((junction) =>
    junction.approaches.map((approach) => approachStreet(file, map, junction, approach, account)),
  );
  const approaches = ByLink.of(atJunctions.flat());
  for (const road of map.roads) {
    if (road.lanes === 0) continue;
    /** At a bend, the road beyond it that has lanes. */
    const beyond = (node: number, from: number, isOnward: boolean): number | undefined => {
      const far = map.into(node).find(({ upNode }) => upNode !== from)?.upNode;
      if (far === undefined) return undefined;
      const next = map.get(isOnward ? { upNode: node, downNode: far } : { upNode: far, downNode: node })!;
      return next.lanes > 0 ? far : undefined;
    };
    const street =
      approaches.get(road) ??
      straightStreet(
        plainLink(road),
        lanesOf(road),
        beyond(road.downNode, road.upNode, true) ?? boundaryOf(road.downNode),
        road,
      );
    // Where two streets only lead away from a bend, the second gets its traffic from a source.
    const isFed = junctions.has(road.upNode) || entered.has(road.upNode);
    if (!isFed && beyond(road.upNode, road.downNode, false) === undefined) {
      entered.add(road.upNode);
      const entry = { upNode: boundaryOf(road.upNode), downNode: road.upNode };
      all.push(straightStreet(entry, street.fullLanes, road.downNode));
    }
    all.push(street);
  }
  const byEnds = ByLink.of(all);
  for (const street of all) align(street, byEnds);
  for (const own of atJunctions) {
    fitAddedLanes(file, own, byEnds, account);
    if (junctions.get(own[0]?.downNode)?.kind !== 'roundabout') spreadTurns(own, byEnds);
  }
  return { all, byEnds, boundaries };
}
