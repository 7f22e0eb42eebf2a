import type { LinkRef, Point, TurnName } from '@corsim/scenario';
import {
  groupBy,
  type LinkKey,
  linkKey,
  mediansByLink,
  type Nodes,
  turnDegrees,
  TURNS,
} from '@corsim/scenario/internal';
import type { Model } from '@corsim/txd';
import { freewaySection, laneIndex, plainSection, streetSection, type CrossSection } from './lanes.js';
import { pathOf, type Path } from './path.js';
import type { FreewaySketch, Plan, StreetSketch } from './plan.js';

/** A way from the end of one road into another. `lane` lines up with `toLane`. */
export interface Connection {
  from: Road;
  to: Road;
  movement: TurnName;
  /** The usual change of heading, in radians to the left. */
  angle: number;
  lane: number;
  toLane: number;
}

/** One movement from one lane of a roundabout's entry. */
export interface CircleWay {
  lane: number;
  to: Road;
  track: number;
  /** The length of the acceleration lane that it has beside `to`. */
  mergeFeet: number;
  /** Those that have been asked for. */
  paths: Map<string, Path>;
}

/** A roundabout. */
export interface Circle {
  node: number;
  centre: Point;
  /** To the outer curb. */
  radius: number;
  tracks: number;
  entries: { road: Road; circulatingLanes: number; ways: CircleWay[] }[];
}

/** One lane of a channelized right turn. */
export interface Slip {
  /** The lane's place in its road's `lanes`. */
  index: number;
  /** From where it leaves its street to its own line, and from there into its lane of `Channel.to`. */
  approach: Path;
  exit: Path;
}

export interface Channel {
  control: 'free' | 'yield' | 'stop' | 'signal';
  /** From the island outwards. */
  slips: Slip[];
  to: Road;
  /** The position on `to` at which the slips have joined it. */
  joinsAt: number;
}

export interface Road extends LinkRef, CrossSection {
  /** A link's row in the run's description. Exits, which are not links, come after the links. */
  row: number;
  name?: string;
  model: Model;
  kind: 'link' | 'entry' | 'exit';
  isRamp: boolean;
  length: number;
  outs: Connection[];
  ins: Connection[];
  /** The line from which offsets count. On a street it leaves out the intersections. */
  path: Path;
  /** The position at which `path` starts. Before that, a vehicle is crossing the upstream intersection. */
  box: number;
  /** From `path` leftwards to the middle of a two-way street. */
  median: number;
  /** 0 on the ground, and one more for each road below it. */
  level: number;
  /** The roundabout that it leaves. The positions before `box` are spread over a vehicle's way round that. */
  circle?: Circle;
  channel?: Channel;
}

const STUB_LENGTH = 160;
const RAMP_ANGLE = 0.2;

export const labelOf = ({ upNode, downNode }: LinkRef): string => `${upNode} → ${downNode}`;

/** The links of a plan and the exits that they name, joined to one another but not yet placed. */
export function connectRoads(
  { streets, freeways, medians }: Plan,
  nodes: Nodes,
  sections: WeakMap<object, CrossSection>,
): Road[] {
  const roads: Road[] = [];
  const byKey = new Map<LinkKey, Road>();
  function add(link: LinkRef & { length: number; name?: string }, model: Model, section: CrossSection): Road {
    const { upNode, downNode, name } = link;
    const road: Road = {
      row: roads.length,
      upNode,
      downNode,
      name,
      model,
      kind: nodes.isBoundary(upNode) ? 'entry' : nodes.isBoundary(downNode) ? 'exit' : 'link',
      isRamp: 'kind' in link && link.kind === 'ramp',
      length: link.length || STUB_LENGTH,
      lanes: section.lanes,
      anchor: section.anchor,
      outs: [],
      ins: [],
      path: pathOf([], 0),
      box: 0,
      median: 0,
      level: 0,
    };
    if (section.centre) road.centre = section.centre;
    roads.push(road);
    byKey.set(linkKey(road), road);
    return road;
  }
  const strips = mediansByLink(medians);
  function sectionOf<Link extends object>(link: Link, make: (link: Link) => CrossSection): CrossSection {
    if (!sections.has(link)) sections.set(link, make(link));
    return sections.get(link)!;
  }
  for (const link of streets) {
    const strip = strips.get(link);
    add(link, 'street', strip ? streetSection(link, strip) : sectionOf(link, streetSection));
  }
  for (const link of freeways) add(link, 'freeway', sectionOf(link, freewaySection));
  const leavingInterface = new Map(roads.filter((r) => nodes.isInterface(r.upNode)).map((r) => [r.upNode, r.downNode]));
  const arriving = groupBy(streets, ({ downNode }) => downNode);

  function connect(from: Road, node: number | undefined, way: Omit<Connection, 'from' | 'to'>): void {
    if (!node) return;
    const link = { upNode: from.downNode, downNode: node, length: 0 };
    let to = byKey.get(linkKey(link));
    if (!to && nodes.isBoundary(node)) {
      // Where a street only goes on, so do its lanes. At a junction the exit is as wide as the entry beside it.
      const goesOn = arriving.get(from.downNode)?.every(({ receivers }) => Object.keys(receivers).join() === 'through');
      const isEnd = goesOn && arriving.get(from.downNode)!.length <= 2;
      const twin = (isEnd ? undefined : byKey.get(linkKey({ upNode: node, downNode: from.downNode }))) ?? from;
      const isKept = (lane: Road['lanes'][number]): boolean =>
        lane.end === Infinity && (lane.number === 0 || from.model === 'freeway');
      to = add(link, from.model, plainSection(Math.max(1, twin.lanes.filter(isKept).length)));
    }
    if (!to) return;
    const connection = { from, to, movement: way.movement, angle: way.angle, lane: way.lane, toLane: way.toLane };
    from.outs.push(connection);
    to.ins.push(connection);
  }
  const straight = { movement: 'through', angle: 0, lane: 1, toLane: 1 } as const;

  function connectStreet(link: StreetSketch, road: Road): void {
    connect(road, link.receivers.through ?? leavingInterface.get(road.downNode), straight);
    for (const movement of TURNS) {
      const node = link.receivers[movement];
      if (!node || movement === 'through') continue;
      connect(road, node, { movement, angle: (turnDegrees(link, movement) / 180) * Math.PI, lane: 1, toLane: 1 });
    }
  }

  function connectFreeway({ throughNode, receivingLane = 1, offRamp }: FreewaySketch, road: Road): void {
    const node = throughNode ?? leavingInterface.get(road.downNode);
    const next = byKey.get(linkKey({ upNode: road.downNode, downNode: node ?? 0 }));
    const side = (on: Road, lane: number, position: number): number =>
      lane > 1 && lane < 9 && laneIndex(on, lane, position) <= on.anchor + 1 ? 1 : -1;
    const isMerge = road.isRamp && next?.model === 'freeway' && !next.isRamp;
    const angle = isMerge ? side(next, receivingLane, 0) * RAMP_ANGLE : 0;
    // An exit keeps every lane, so there the rightmost of them is its lane 1.
    const outermost = road.lanes.findLast(({ end }) => end === Infinity)?.number || 1;
    const lanes = next?.model === 'freeway' ? { toLane: receivingLane } : { lane: outermost };
    connect(road, node, { ...straight, angle, ...lanes });
    if (!offRamp) return;
    const turn = side(road, offRamp.feederLane, road.length);
    const movement = turn > 0 ? 'left' : 'right';
    connect(road, offRamp.node, { movement, angle: turn * RAMP_ANGLE, lane: offRamp.feederLane, toLane: 1 });
  }

  streets.forEach((link, i) => connectStreet(link, roads[i]));
  freeways.forEach((link, i) => connectFreeway(link, roads[streets.length + i]));
  return roads;
}
