import type { LaneShape, LinkShape } from '@corsim/core/internal';
import type { AuxiliaryLane, FreewayLink, HovLanes, Scenario } from '@corsim/scenario';

export interface FreewayLane extends LaneShape {
  kind: 'through' | AuxiliaryLane['kind'];
  /** Whether it is a through lane that begins, or that ends, inside the link. */
  isAdded: boolean;
  isDropped: boolean;
}

/** Auxiliary lane numbers in physical order, on the right and on the left of the through lanes. */
const RIGHT_SIDE = [11, 10, 9];
const LEFT_SIDE = [6, 7, 8];

/** A link's lanes from the right. Through lanes are numbered across all that the link has anywhere. */
function freewayLanes(link: FreewayLink): FreewayLane[] {
  const lane = (kind: FreewayLane['kind'], number: number, start: number, end: number): FreewayLane => ({
    kind,
    number,
    start: Math.max(0, start),
    end: Math.min(link.length, end),
    isAdded: false,
    isDropped: false,
    isHov: false,
  });
  const through = Array.from({ length: link.throughLanes }, () => lane('through', 0, 0, Infinity));
  for (const { kind, lane: number, position } of link.addsAndDrops) {
    const named = through.filter(({ isDropped }) => !isDropped).at(number - 1);
    const added = { ...lane('through', 0, position, Infinity), isAdded: true };
    if (kind === 'add') through.splice(named ? through.indexOf(named) : through.length, 0, added);
    else if (named) Object.assign(named, { end: Math.min(position, link.length), isDropped: true });
  }
  through.forEach((piece, i) => (piece.number = i + 1));
  if (link.addsAndDrops.length > 0) renumber(through);
  const auxiliary = (number: number): FreewayLane[] =>
    link.auxiliaryLanes
      .filter((coded) => coded.lane === number)
      .map(({ kind, length }) =>
        lane(
          kind,
          number,
          kind === 'deceleration' ? link.length - length : 0,
          kind === 'acceleration' ? length : Infinity,
        ),
      );
  return [...RIGHT_SIDE.flatMap(auxiliary), ...through, ...LEFT_SIDE.flatMap(auxiliary)];
}

/** CORSIM counts a vehicle under the number that its lane has at that place. */
function renumber(through: readonly FreewayLane[]): void {
  const changes = through.flatMap(({ start, end, isDropped }) => (isDropped ? [start, end] : [start]));
  const places = [...new Set(changes)].sort((a, b) => a - b);
  for (const lane of through) {
    lane.renumbering = places
      .filter((from) => isPresentAt(lane, from))
      .map((from) => ({
        from,
        number: numberAmong(
          through.filter((other) => isPresentAt(other, from)),
          lane,
        ),
      }));
  }
}

export const startsAtNode = (lane: FreewayLane): boolean => !lane.isAdded && lane.kind !== 'deceleration';

export const reachesNode = (lane: FreewayLane): boolean => !lane.isDropped && lane.kind !== 'acceleration';

export const isPresentAt = (lane: FreewayLane, position: number): boolean =>
  lane.start <= position && (lane.isDropped ? position < lane.end : position <= lane.end);

/** The number that the input gives a lane at a cross-section made of `present`: through lanes count from 1 there. */
export function numberAmong(present: readonly FreewayLane[], lane: FreewayLane): number {
  return lane.kind === 'through' ? present.filter(({ kind }) => kind === 'through').indexOf(lane) + 1 : lane.number;
}

export function laneNumbered(present: readonly FreewayLane[], number: number): FreewayLane | undefined {
  return present.find((lane) => numberAmong(present, lane) === number);
}

/** The lanes that count for HOV and truck rules: through lanes and full auxiliary ones. */
export const isTravelLane = ({ kind }: FreewayLane): boolean => kind === 'through' || kind === 'full';

export function hovLanesOf(lanes: readonly FreewayLane[], facility: HovLanes): FreewayLane[] {
  const present = lanes.filter((lane) => isTravelLane(lane) && isPresentAt(lane, (facility.begin + facility.end) / 2));
  return facility.side === 'right' ? present.slice(0, facility.lanes) : present.slice(-facility.lanes);
}

export function freewayShapes({ freeways, periods }: Scenario): LinkShape[] {
  const facilities = periods.flatMap((period) => period.hovLanes);
  return freeways.links.map((link) => {
    const { upNode, downNode, name, length, freeFlowMph, gradePercent } = link;
    const lanes = freewayLanes(link);
    for (const facility of facilities) {
      if (facility.upNode !== upNode || facility.downNode !== downNode) continue;
      for (const lane of hovLanesOf(lanes, facility)) lane.isHov = true;
    }
    return {
      model: 'freeway',
      upNode,
      downNode,
      name,
      isRamp: link.kind === 'ramp',
      length,
      freeFlowMph,
      gradePercent,
      lanes,
    };
  });
}
