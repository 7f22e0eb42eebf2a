// The columns of [Lanes], gathered by the road on which they arrive.
import type { TurnName } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import type { Account } from '../account.js';
import type { UtdfFile } from './file.js';
import type { UtdfJunction } from './movements.js';
import { type Code, CODES, HEADINGS, nodeIn, type Road, type RoadMap } from './roads.js';

const CODE_ORDER = Object.keys(CODES) as Code[];

/** A movement and, if it has lanes, its lane group. */
export interface Column {
  /** Such as `NBL`. */
  name: string;
  code: Code;
  toNode: number;
  lanes: number;
  /** 1 if its leftmost lane also serves the movement to its left, 2 for the same on the right, and 3 for both. */
  shared: number;
  /** Its name in each file, if that has it. */
  names: (string | undefined)[];
  /** Whether any file gives it a volume. */
  hasVolume: boolean;
}

export interface Approach {
  road: Road;
  /** From the left. */
  columns: Column[];
}

export interface Junction {
  node: number;
  kind: UtdfJunction['kind'];
  /** False if [Lanes] has nothing on it. */
  isListed: boolean;
  approaches: Approach[];
}

export const isLeft = (code: Code): boolean => CODES[code] > 0;
export const isRight = (code: Code): boolean => CODES[code] < 0;

interface Way {
  name: string;
  code: Code;
  road: Road;
  toNode: number;
}

/** The leg that is nearest a turn's usual angle, for a file that does not name it. */
function legFor(map: RoadMap, road: Road, code: Code): number | undefined {
  if (code === 'U') return road.upNode;
  const miss = (leg: Road): number => Math.abs(map.turnOf(road, leg.upNode) - CODES[code]);
  const legs = map.into(road.downNode).filter((leg) => leg !== road && miss(leg) < 68);
  return legs.sort((a, b) => miss(a) - miss(b))[0]?.upNode;
}

/** The columns of a node that lead from one of its roads to another. Any other that has traffic is noted. */
function waysAt(file: UtdfFile, map: RoadMap, node: number, account: Account): Way[] {
  const { lanes } = file;
  const ways: Way[] = [];
  const names = new Set(['Dest Node', 'Lanes', 'Volume'].flatMap((row) => lanes.row(row, node)?.filled ?? []));
  for (const name of names) {
    if (name === 'PED' || name === 'HOLD') continue;
    const [direction, code] = [name.slice(0, 2), name.slice(2) as Code];
    const isUsed = ['Lanes', 'Volume'].some((row) => lanes.number(row, node, name));
    const upNode = nodeIn(lanes, 'Up Node', node, name) ?? nodeIn(file.links, 'Up ID', node, direction);
    const road = upNode === undefined ? undefined : map.get({ upNode, downNode: node });
    let fault = 'it is not a movement';
    if (direction in HEADINGS && CODE_ORDER.includes(code)) {
      const isGuessed = road && (isUsed || !lanes.row('Dest Node', node));
      const toNode = nodeIn(lanes, 'Dest Node', node, name) ?? (isGuessed ? legFor(map, road, code) : undefined);
      const twin = ways.find((way) => way.road === road && (way.toNode === toNode || way.code === code));
      if (!road) fault = 'it comes from no link of this node';
      else if (toNode === undefined || !map.get({ upNode: node, downNode: toNode })) fault = 'it leads to no link';
      else if (twin) fault = `it is the same movement as ${twin.name}`;
      else {
        ways.push({ name, code, road, toNode });
        continue;
      }
    }
    const place = { ...lanes.place('Dest Node', node, name), node };
    if (isUsed) account.add('leftOut', 'movements that lead nowhere', `${name} is left out: ${fault}.`, place);
  }
  return ways;
}

/** For a road that [Lanes] has nothing on: every way on, with all lanes in the group of the straightest. */
function assumedColumns(map: RoadMap, road: Road, fileCount: number): Column[] {
  const legs = map
    .into(road.downNode)
    .filter((leg) => leg !== road && map.get({ upNode: road.downNode, downNode: leg.upNode })!.lanes > 0)
    .map(({ upNode }) => ({ toNode: upNode, turn: map.turnOf(road, upNode) }))
    .sort((a, b) => Math.abs(a.turn) - Math.abs(b.turn));
  const free = { left: ['L', 'L2'] as Code[], right: ['R', 'R2'] as Code[] };
  return legs.flatMap(({ toNode, turn }, index) => {
    const code = index === 0 && Math.abs(turn) < 45 ? 'T' : free[turn > 0 ? 'left' : 'right'].shift();
    if (!code) return [];
    const names = Array<undefined>(fileCount).fill(undefined);
    const lanes = index === 0 ? road.lanes : 0;
    return [{ name: road.direction + code, code, toNode, lanes, shared: 3, names, hasVolume: false }];
  });
}

function kindOf(file: UtdfFile, node: number): Junction['kind'] {
  const type = file.nodes.within('', node, 'TYPE', 0, 4);
  if (type !== undefined) return type === 0 ? 'signal' : type === 4 ? 'roundabout' : 'signs';
  const hasPhase = ['Phase1', 'PermPhase1'].some((name) => {
    const row = file.lanes.row(name, node);
    return row?.filled.some((column) => (row.number(column) ?? 0) > 0);
  });
  return hasPhase || file.timeplans.has(node) ? 'signal' : 'signs';
}

function readJunction(files: readonly UtdfFile[], map: RoadMap, node: number, account: Account): Junction | undefined {
  const [file] = files;
  const ways = files.map((each) => waysAt(each, map, node, account));
  const isListed = ways[0].length > 0;
  if (!isListed && map.into(node).length < 3) return undefined;
  const approaches = map.into(node).map((road): Approach => {
    const own = ways[0].filter((way) => way.road === road);
    const columns = own.map(({ name, code, toNode }): Column => {
      const names = ways.map((each) => each.find((way) => way.road === road && way.toNode === toNode)?.name);
      const lanes = Math.round(file.lanes.within('Lanes', node, name, 0, 20) ?? 0);
      const shared = file.lanes.within('Shared', node, name, 0, 3) ?? 0;
      const hasVolume = files.some((each, i) => names[i] && (each.lanes.number('Volume', node, names[i]) ?? 0) > 0);
      return { name, code, toNode, lanes, shared, names, hasVolume };
    });
    if (road.lanes > 0 && columns.length === 0) {
      const message = `[Lanes] has nothing on the link from node ${road.upNode}, so its lanes serve every way on.`;
      account.add('assumed', 'approaches without lane groups', message, { ...road.place, node });
      columns.push(...assumedColumns(map, road, files.length));
    }
    return { road, columns: columns.sort((a, b) => CODES[b.code] - CODES[a.code]) };
  });
  const kind = kindOf(file, node);
  return { node, kind: kind === 'signal' && !isListed ? 'signs' : kind, isListed, approaches };
}

/** An approach exists if it has lanes, or traffic that needs one. */
function settleLanes(file: UtdfFile, { road, columns }: Approach, account: Account): void {
  if (columns.some(({ hasVolume }) => hasVolume) && !columns.some(({ lanes }) => lanes > 0)) {
    const used = columns.filter(({ hasVolume }) => hasVolume);
    const owner = used.find(({ code }) => code === 'T') ?? used[0];
    owner.lanes = Math.max(1, road.lanes);
    const message = `The approach from node ${road.upNode} has traffic but no lane group, so ${owner.name} is given one.`;
    const place = file.lanes.place('Lanes', road.downNode, owner.name);
    account.add('repaired', 'traffic without a lane', message, { ...place, node: road.downNode });
  }
}

/** Gives lanes to a road that has none although traffic is sent into it. At a junction they go straight on. */
function openReceivers(file: UtdfFile, map: RoadMap, junctions: Map<number, Junction>, account: Account): void {
  for (const { node, approaches } of junctions.values()) {
    for (const column of approaches.flatMap(({ columns }) => columns)) {
      const receiver = map.get({ upNode: node, downNode: column.toNode })!;
      const isListed = file.links.has(column.toNode);
      const next = junctions.get(column.toNode)?.approaches.find(({ road }) => road === receiver);
      if (!next && !isListed && (column.hasVolume || column.lanes > 0))
        receiver.lanes = Math.max(receiver.lanes, column.lanes, 1);
      if (receiver.lanes > 0 || !column.hasVolume) continue;
      receiver.lanes = Math.max(1, column.lanes);
      const [onward] = (next?.columns ?? [])
        .filter(({ toNode }) => map.get({ upNode: column.toNode, downNode: toNode })!.lanes > 0)
        .sort((a, b) => Math.abs(CODES[a.code]) - Math.abs(CODES[b.code]));
      if (onward) onward.lanes = receiver.lanes;
      const message = `${column.name} sends traffic into the link to node ${column.toNode}, which has no lanes, so that is given ${receiver.lanes}.`;
      const place = file.lanes.place('Volume', node, column.name);
      account.add('repaired', 'traffic without a lane', message, { ...place, node });
    }
  }
}

/** Takes out the movements into roads without lanes, and then the approaches that are left with none. */
function closeDeadEnds(file: UtdfFile, map: RoadMap, junctions: Map<number, Junction>, account: Account): void {
  const waiting = [...junctions.values()];
  for (const junction of waiting) {
    const { node } = junction;
    junction.approaches = junction.approaches.filter((approach) => {
      const { road } = approach;
      approach.columns = approach.columns.filter((column, index, all) => {
        if (map.get({ upNode: node, downNode: column.toNode })!.lanes > 0) return true;
        const heir = [all[index + 1], all[index - 1]].find((each) => each?.lanes === 0 && each.hasVolume);
        if (heir) [heir.lanes, heir.shared] = [column.lanes, column.shared];
        const message = `${column.name} is left out: the link to node ${column.toNode} has no lanes.`;
        const place = { ...file.lanes.place('Dest Node', node, column.name), node };
        if (column.hasVolume || column.lanes > 0) account.add('leftOut', 'movements that lead nowhere', message, place);
        return false;
      });
      if (approach.columns.some(({ lanes }) => lanes > 0)) return true;
      if (road.lanes === 0) return false;
      road.lanes = 0;
      const message = `The link from node ${road.upNode} is left out: none of its lanes leads anywhere.`;
      account.add('leftOut', 'links that lead nowhere', message, { ...road.place, node });
      if (junctions.has(road.upNode)) waiting.push(junctions.get(road.upNode)!);
      return false;
    });
  }
}

/** The nodes at which traffic has a choice or a control. It settles which roads have lanes. */
export function readJunctions(files: readonly UtdfFile[], map: RoadMap, account: Account): Map<number, Junction> {
  const junctions = new Map<number, Junction>();
  for (const node of map.nodes) {
    const junction = readJunction(files, map, node, account);
    if (junction) junctions.set(node, junction);
  }
  for (const approach of [...junctions.values()].flatMap(({ approaches }) => approaches)) {
    settleLanes(files[0], approach, account);
    if (approach.road.lanes === 0) approach.road.lanes = sum(approach.columns.map(({ lanes }) => lanes));
  }
  openReceivers(files[0], map, junctions, account);
  closeDeadEnds(files[0], map, junctions, account);
  return junctions;
}

/** Of two turns to one side, the gentler is a diagonal if it is drawn as one, or if the sharper is channelized. */
export function turnNames(map: RoadMap, { road, columns }: Approach, hasChannel: boolean): Map<Column, TurnName> {
  const names = new Map<Column, TurnName>();
  const find = (code: Code): Column | undefined => columns.find((column) => column.code === code);
  const name = (column: Column | undefined, turn: TurnName): unknown => column && names.set(column, turn);
  name(find('U'), 'uTurn');
  name(find('T'), 'through');
  for (const [side, near, far, diagonal, hard] of [
    ['left', find('L'), find('L2'), 'leftDiagonal', 'hardLeft'],
    ['right', find('R'), find('R2'), 'rightDiagonal', 'hardRight'],
  ] as const) {
    if (!near || !far) {
      name(near ?? far, side);
      continue;
    }
    const [gentle, sharp] = [near, far].map(({ toNode }) => Math.abs(map.turnOf(road, toNode)));
    const isDiagonal = gentle + sharp < 180 || (side === 'right' && hasChannel);
    name(near, isDiagonal ? diagonal : side);
    name(far, isDiagonal ? side : hard);
  }
  return names;
}
