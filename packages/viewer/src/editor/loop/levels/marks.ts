// The levels of service as things on the map.
import type { Estimate, Level, SegmentFinding } from '@corsim/analysis';
import type { Glance, JunctionGlance } from '@corsim/analysis/internal';
import { distance, edgeAt, type Network, placeOn, type Pose } from '@corsim/geometry';
import type { Point, Scenario } from '@corsim/scenario';
import { capitalised, linkKey } from '@corsim/scenario/internal';
import { approachName, nodeName } from '../../fields/names.js';
import type { Anchor } from './spacing.js';

export type SpanName = 'peak' | 'whole';

/** A delay or a density, and its level. */
export interface Reading {
  level?: Level;
  value: Estimate;
  unit: 's/veh' | 'pc/mi/ln';
  /** Whether it is a junction's worst approach's, and not its own. */
  isOfApproach?: boolean;
}

export type Subject = { junction: JunctionGlance } | { segment: SegmentFinding };

export type Mark = Subject & {
  key: string;
  name: string;
  /** Where its badge may go, the best first. */
  anchors: Anchor[];
  now: Reading;
  before?: Reading;
  /** Along a freeway segment's right edge. */
  line?: Point[];
};

const POINTS_A_PART = 12;
const TERMINAL_FEET = 600;
/** The upper right comes last, since the node's number is there. */
const CORNERS = [
  [-1, -1],
  [-1, 1],
  [1, 1],
  [1, -1],
].map(([x, y]) => ({ x: x * Math.SQRT1_2, y: y * Math.SQRT1_2 }));
const SHARES_ALONG = [0.5, 0.3, 0.7, 0.1, 0.9];

export const nodeKey = (node: number): string => `node ${node}`;

const keyOf = (subject: Subject): string =>
  'junction' in subject
    ? nodeKey(subject.junction.node)
    : `${subject.segment.kind} ${linkKey(subject.segment.parts[0])} ${subject.segment.rampNodes}`;

const subjectsOf = ({ junctions, segments }: Glance): Subject[] => [
  ...junctions.map((junction) => ({ junction })),
  ...segments.map((segment) => ({ segment })),
];

function readingOf(subject: Subject, span: SpanName): Reading {
  if ('junction' in subject) {
    const { level, delay, approach } = subject.junction[span];
    return { level, value: delay, unit: 's/veh', isOfApproach: approach !== undefined };
  }
  const { level, density } = subject.segment[span];
  return { level, value: density, unit: 'pc/mi/ln' };
}

function edgeOf({ parts }: SegmentFinding, network: Network): Pose[] {
  return parts.flatMap(({ from, to, ...link }) => {
    const road = network.find(link);
    if (!road) return [];
    return Array.from({ length: POINTS_A_PART + 1 }, (_, step) => {
      const position = Math.min(road.length, from + ((to - from) * step) / POINTS_A_PART);
      return placeOn(road, position, edgeAt(road, road.lanes.length, position));
    });
  });
}

function placeOf(subject: Subject, network: Network): Pick<Mark, 'anchors' | 'line'> | undefined {
  if ('junction' in subject) {
    const at = network.nodes.get(subject.junction.node);
    return at && { anchors: CORNERS.map((away) => ({ at, away })) };
  }
  const line = edgeOf(subject.segment, network);
  if (line.length === 0) return undefined;
  const poses = SHARES_ALONG.map((share) => line[Math.floor(share * line.length)]);
  return { anchors: poses.map((at) => ({ at, away: { x: at.dy, y: at.dx } })), line };
}

function nameOf(subject: Subject, scenario: Scenario): string {
  if ('junction' in subject) return nodeName(scenario, subject.junction.node);
  const { kind, parts } = subject.segment;
  return `${capitalised(kind)} segment, ${approachName(scenario, parts[0])}`;
}

/** The worst come first. They lie on the network as it now is, and one whose place has been deleted is left out. */
export function marksOf(
  { glance, before, scenario }: { glance: Glance; before?: Glance; scenario: Scenario },
  span: SpanName,
  network: Network,
): Mark[] {
  const earlier = new Map((before ? subjectsOf(before) : []).map((each) => [keyOf(each), readingOf(each, span)]));
  const marks = subjectsOf(glance).flatMap((subject): Mark[] => {
    const [key, place] = [keyOf(subject), placeOf(subject, network)];
    const now = readingOf(subject, span);
    // When a stop sign becomes a signal, the two figures are of different things.
    const then = earlier.get(key)?.isOfApproach === now.isOfApproach ? earlier.get(key) : undefined;
    return place ? [{ ...subject, ...place, key, name: nameOf(subject, scenario), now, before: then }] : [];
  });
  const junctions = marks.flatMap((mark) => ('junction' in mark ? mark.anchors[0].at : []));
  // The middle of a segment is often where a street crosses, between the terminals of its ramps.
  const isByJunction = ({ at }: Anchor): number => Number(junctions.some((each) => distance(each, at) < TERMINAL_FEET));
  for (const mark of marks) if ('segment' in mark) mark.anchors.sort((a, b) => isByJunction(a) - isByJunction(b));
  return marks.sort(
    ({ now: a }, { now: b }) => (b.level ?? '').localeCompare(a.level ?? '') || b.value.mean - a.value.mean || 0,
  );
}

/** NaN if either has no vehicles. */
export const changeOf = ({ now, before }: Pick<Mark, 'now' | 'before'>): number =>
  now.value.mean - (before?.value.mean ?? NaN);

/** An edit anywhere stirs every figure a little, so a badge keeps quiet about less than a whole unit. */
export const hasMoved = (mark: Mark): boolean =>
  Math.abs(changeOf(mark)) >= (mark.now.level === mark.before?.level ? 1 : 0.05);
