// What a way's tags say of the road, in each direction.
import { ROAD_CLASSES, type RoadClass } from './options.js';

export type Tags = ReadonlyMap<string, string>;

export type Arrow = 'reverse' | 'left' | 'slightLeft' | 'through' | 'slightRight' | 'right';

/** One direction of a way. */
export interface Carriageway {
  way: number;
  /** Where the way stands in an XML file. */
  line?: number;
  roadClass: RoadClass;
  /** A ramp or a slip lane. */
  isLink: boolean;
  isOneWay: boolean;
  isRoundabout: boolean;
  /** Mapped as lying within one junction. */
  isInJunction: boolean;
  name?: string;
  /** With its turn lanes, and without a centre turn lane. */
  lanes: number;
  isLanesAssumed: boolean;
  /** For each lane from the driver's left. An unmarked lane has none. */
  arrows?: Arrow[][];
  hasCentreLane: boolean;
  hasHovLane: boolean;
  mph?: number;
  /** Above the ground, or below it if negative. */
  layer: number;
}

const ARROWS = new Map<string, Arrow>([
  ['reverse', 'reverse'],
  ['sharp_left', 'left'],
  ['left', 'left'],
  ['slight_left', 'slightLeft'],
  ['through', 'through'],
  ['slight_right', 'slightRight'],
  ['right', 'right'],
  ['sharp_right', 'right'],
]);

const MOST_LANES = 10;
const KM_PER_MILE = 1.609344;
const CLOSED = ['no', 'private', 'agricultural', 'forestry', 'emergency', 'bus', 'psv'];

function classOf(tags: Tags): RoadClass | undefined {
  const name = tags.get('highway')?.replace(/_link$/, '');
  return name === 'road' ? 'unclassified' : ROAD_CLASSES.find((each) => each === name);
}

export function isKeptRoad(tags: Tags, leastClass: RoadClass): boolean {
  const roadClass = classOf(tags);
  if (!roadClass || ROAD_CLASSES.indexOf(roadClass) > ROAD_CLASSES.indexOf(leastClass)) return false;
  const access = tags.get('motorcar') ?? tags.get('motor_vehicle') ?? tags.get('vehicle') ?? tags.get('access');
  return tags.get('area') !== 'yes' && !CLOSED.includes(access ?? '');
}

/** A bare number is in km/h. Words, such as `none` or `DE:urban`, give nothing. */
function mphOf(text = ''): number | undefined {
  const [, number, unit] = /^\s*(\d{1,3}(?:\.\d+)?)\s*(mph)?/.exec(text) ?? [];
  const mph = Number(number) / (unit ? 1 : KM_PER_MILE);
  return mph >= 5 && mph <= 90 ? mph : undefined;
}

function countOf(text: string | undefined): number | undefined {
  const count = Number.parseInt(text ?? '', 10);
  return count >= 1 && count <= 2 * MOST_LANES ? count : undefined;
}

const arrowsOf = (text: string | undefined): Arrow[][] | undefined =>
  text?.split('|', 2 * MOST_LANES).map((lane) => lane.split(';', 6).flatMap((word) => ARROWS.get(word.trim()) ?? []));

function usualLanes(roadClass: RoadClass, isLink: boolean, isOneWay: boolean): number {
  if (isLink) return 1;
  return roadClass === 'motorway' || (isOneWay && ['trunk', 'primary', 'secondary'].includes(roadClass)) ? 2 : 1;
}

/** `lanes` counts both directions. Where it is odd and nothing says more, the odd one is a centre turn lane. */
function twoWayLanes(tags: Tags): { forward?: number; backward?: number; centre: number } {
  const total = countOf(tags.get('lanes'));
  const [forward, backward] = ['forward', 'backward'].map(
    (side) => countOf(tags.get(`lanes:${side}`)) ?? arrowsOf(tags.get(`turn:lanes:${side}`))?.length,
  );
  const centre = countOf(tags.get('lanes:both_ways')) ?? 0;
  if (total === undefined) return { forward, backward, centre };
  if (forward === undefined && backward === undefined) {
    const each = Math.max(1, Math.floor((total - centre) / 2));
    return { forward: each, backward: each, centre: Math.max(centre, total - 2 * each) };
  }
  const rest = (other = 0): number => Math.max(1, total - centre - other);
  return { forward: forward ?? rest(backward), backward: backward ?? rest(forward), centre };
}

/** In the order of the way's nodes, and against it. A reversible road is open only in the first. */
export function carriagewaysOf(way: number, tags: Tags, line?: number): [Carriageway?, Carriageway?] {
  const roadClass = classOf(tags)!;
  const isLink = tags.get('highway')!.endsWith('_link');
  const junction = tags.get('junction') ?? '';
  const isRoundabout = junction === 'roundabout';
  const isImplied = roadClass === 'motorway' || isRoundabout || junction === 'circular';
  const oneway = tags.get('oneway') ?? (isImplied ? 'yes' : 'no');
  const isReversed = oneway === '-1' || oneway === 'reverse';
  const isOneWay = isReversed || ['yes', 'true', '1', 'reversible'].includes(oneway);
  const shared = isOneWay ? undefined : twoWayLanes(tags);
  const isSet = (key: string): boolean => (tags.get(key) ?? 'no') !== 'no';
  const layer = Number.parseInt(tags.get('layer') ?? '', 10) || (isSet('bridge') ? 1 : isSet('tunnel') ? -1 : 0);
  const [name, ref] = [tags.get('name'), tags.get('ref')];

  function towards(side: 'forward' | 'backward'): Carriageway {
    const own = (key: string): string | undefined =>
      tags.get(`${key}:${side}`) ?? (isOneWay ? tags.get(key) : undefined);
    const arrows = arrowsOf(own('turn:lanes'));
    const mapped = shared ? shared[side] : (countOf(own('lanes')) ?? arrows?.length);
    const lanes = Math.min(MOST_LANES, mapped ?? (isRoundabout ? 1 : usualLanes(roadClass, isLink, isOneWay)));
    return {
      way,
      line,
      roadClass,
      isLink,
      isOneWay,
      isRoundabout,
      isInJunction: junction === 'intersection' || junction === 'spui',
      name: (roadClass === 'motorway' ? (ref ?? name) : (name ?? ref))?.replace(/\p{Cc}/gu, ' ').slice(0, 80),
      lanes,
      isLanesAssumed: mapped === undefined,
      arrows: arrows?.length === lanes ? arrows : undefined,
      hasCentreLane: (shared?.centre ?? 0) > 0,
      hasHovLane: /designated|lane/.test(own('hov:lanes') ?? tags.get('hov') ?? ''),
      mph: mphOf(tags.get(`maxspeed:${side}`) ?? tags.get('maxspeed')) ?? mphOf(tags.get('maxspeed:advisory')),
      layer,
    };
  }
  return [isReversed ? undefined : towards('forward'), isOneWay && !isReversed ? undefined : towards('backward')];
}

/** Lower is greater. A link gives way to the roads that it serves, and a freeway's ramp to any main street. */
export function rankOf({ roadClass, isLink }: Carriageway): number {
  const rank = ROAD_CLASSES.indexOf(roadClass);
  return isLink ? Math.max(rank, ROAD_CLASSES.indexOf('tertiary')) + 0.5 : rank;
}
