import { JAM_GAP, type LaneShape, type LinkShape } from '@corsim/core/internal';
import type { Pocket, Scenario, StreetLink } from '@corsim/scenario';
import { furtherTurnsOf, medianLegsOf, TRACK_LANE } from '@corsim/scenario/internal';
import { STREET_DRIVING } from '../driving.js';

/** Curb taken by one bus at a station. */
export const BERTH_LENGTH = 40 + JAM_GAP;

/** The highest lane number, from which pockets count down. */
const TOP_LANE = 7;

/** The pocket that an empty bus bay near the stop line gives to a link without a right pocket of its own. */
export function bayPocket({ transit }: Scenario, link: StreetLink): Pocket | undefined {
  const bay = transit.stations.find(
    ({ upNode, downNode, bay, turnPocket }) =>
      bay && turnPocket && upNode === link.upNode && downNode === link.downNode,
  );
  const hasRoom = link.lanes.length + (link.leftPocket?.lanes ?? 0) < TOP_LANE;
  if (!bay || link.rightPocket || link.receivers.right === undefined || !hasRoom) return undefined;
  return { lanes: 1, length: Math.min(link.length, bay.setback + bay.capacity * BERTH_LENGTH) };
}

/** Pocket lanes are numbered down from 7, the left pocket first, and outwards within each. */
function laneShapes(link: StreetLink, rightPocket: Pocket | undefined): LaneShape[] {
  const lane = (number: number, length: number): LaneShape => ({
    number,
    start: Math.max(0, link.length - length),
    end: link.length,
    isHov: false,
  });
  const pocketLanes = (pocket: Pocket | undefined, innermost: number): LaneShape[] =>
    pocket ? Array.from({ length: pocket.lanes }, (_, i) => lane(innermost - i, pocket.length)) : [];
  return [
    ...pocketLanes(rightPocket, TOP_LANE - (link.leftPocket?.lanes ?? 0)).reverse(),
    ...link.lanes.map((_, i) => lane(i + 1, link.length)),
    ...pocketLanes(link.leftPocket, TOP_LANE),
  ];
}

const trackShape = ({ length }: StreetLink): LaneShape => ({
  number: TRACK_LANE,
  start: 0,
  end: length,
  isHov: false,
  isTrack: true,
});

export function streetShapes(scenario: Scenario): LinkShape[] {
  const { feelsGrades } = STREET_DRIVING[scenario.run.driving ?? 'corsim'];
  const withTrack = new Set(medianLegsOf(scenario).map(({ link }) => link));
  return scenario.streets.links.map((link) => ({
    model: 'street',
    upNode: link.upNode,
    downNode: link.downNode,
    name: link.name,
    isRamp: false,
    length: link.length,
    freeFlowMph: link.freeFlowMph,

    gradePercent: feelsGrades ? link.gradePercent : 0,
    lanes: [
      ...laneShapes(link, link.rightPocket ?? bayPocket(scenario, link)),
      ...(withTrack.has(link) ? [trackShape(link)] : []),
    ],
    ...(furtherTurnsOf(link).length > 0 && { furtherTurns: furtherTurnsOf(link) }),
  }));
}
