import { capitalised, linkName } from '../../diagnostics/wording.js';
import type { Movement } from '../../model/common.js';
import type { Display } from '../../model/control.js';
import type { Point } from '../../model/drawing.js';
import type { StreetLink } from '../../model/streets.js';
import type { Checker } from '../checker.js';
import { mayGoTogether, type Stream, whenBothGo } from './greens.js';
import type { Junction } from './junction.js';

export type Positions = () => ReadonlyMap<number, Point>;

const same = (a: number | undefined, b: number | undefined): boolean => a !== undefined && a === b;

/** Whether two through movements cross, by the order of their legs round the node. Undefined without coordinates. */
function crossOnMap(own: StreetLink, other: StreetLink, positions: ReadonlyMap<number, Point>): boolean | undefined {
  const centre = positions.get(own.downNode);
  const legs = [own, other].flatMap(({ upNode, receivers }) => [upNode, receivers.through ?? 0]);
  const points = legs.flatMap((node) => positions.get(node) ?? []);
  if (!centre || points.length < legs.length) return undefined;
  const [a, b, c, d] = points.map(({ x, y }) => Math.atan2(y - centre.y, x - centre.x));
  const isBetween = (angle: number): boolean => (angle - a) * (angle - b) < 0;
  return isBetween(c) !== isBetween(d);
}

/** Where the other approach comes from. The input has no angles, so the receivers tell, as far as they do. */
function relationOf(
  own: StreetLink,
  other: StreetLink,
  { approaches }: Junction,
  positions: Positions,
): 'opposite' | 'across' | undefined {
  const a = own.receivers;
  const b = other.receivers;
  if (other.upNode === a.through || own.upNode === b.through) return 'opposite';
  if (other.upNode === own.opposingNode || own.upNode === other.opposingNode) return 'opposite';
  if (same(a.through, b.through)) return undefined;
  for (const turn of ['left', 'right'] as const) {
    if (other.upNode === a[turn] || own.upNode === b[turn]) return 'across';
    if (same(a.through, b[turn]) || same(b.through, a[turn])) return 'across';
  }
  if (same(a.left, b.right) || same(a.right, b.left)) return 'opposite';
  if (a.through === undefined || b.through === undefined) return undefined;
  return (crossOnMap(own, other, positions()) ?? approaches.length === 2) ? 'across' : undefined;
}

const isArrow = (display: Display): boolean => display === 'leftArrow' || display === 'leftAndRightArrows';

const streamName = ({ link, movement }: Stream): string => `the ${movement} movement of link ${linkName(link)}`;

/** When two streams with traffic go at once on paths that cross. Those that join one link take turns there. */
function whenCrossing(
  junction: Junction,
  first: Stream,
  second: Stream,
  under?: (display: Display) => boolean,
): string | undefined {
  const to = first.link.receivers[first.movement];
  const theirs = second.link.receivers[second.movement];
  if (to === undefined || theirs === undefined || to === theirs) return undefined;
  const when = whenBothGo(junction.control, first, second, under);
  const areMade = when !== undefined && [first, second].every((each) => junction.hasTraffic(each.link, each.movement));
  return areMade ? when : undefined;
}

function reportCrossing(checker: Checker, junction: Junction, first: Stream, second: Stream, stage: string): void {
  const { control, when } = junction;
  const streams = `${streamName(first)} and ${streamName(second)}`;
  if (control.kind === 'signs') {
    if (!junction.isNew(control, 'uncontrolled')) return;
    const message = `At node ${control.node}, ${streams} cross with no sign or signal${when}, so their vehicles pass through each other.`;
    const [item, member] = checker.hasPlace(control) ? [control, 'node'] : [first.link, 'downNode'];
    const remedy = 'Give the node a signal, or give the minor approaches a stop or yield sign.';
    checker.reportAbout({ node: control.node }, 'noControl', item, member, message, remedy);
  } else if (junction.isNew(control, `${first.link.upNode} ${second.link.upNode}`)) {
    const message = `${capitalised(streams)} cross, but are green together ${stage} of node ${control.node}${when}, so their vehicles pass through each other.`;
    checker.report('conflictingGreens', control, 'node', message);
  }
}

const CROSSING: [Movement, Movement][] = [
  ['through', 'through'],
  ['through', 'left'],
  ['left', 'through'],
  ['left', 'left'],
];

function checkCrossStreets(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  for (const [own, theirs] of CROSSING) {
    const [first, second] = [
      { link, movement: own },
      { link: other, movement: theirs },
    ];
    const stage = whenCrossing(junction, first, second);
    if (stage !== undefined) return reportCrossing(checker, junction, first, second, stage);
  }
}

/** A left turn gives way only to the link that it names, and never under an arrow. */
function checkLeftTurns(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  const oncoming: Stream = { link: other, movement: 'through' };
  const stage = whenCrossing(junction, { link, movement: 'left' }, oncoming, isArrow);
  if (stage !== undefined) reportCrossing(checker, junction, { link, movement: 'left' }, oncoming, stage);
  // Only one link can be named, so a second one from the other direction cannot be mended.
  const named = junction.approaches.find(({ upNode }) => upNode === link.opposingNode);
  if (named === other || (named && ![link.receivers.left, link.receivers.right].includes(named.upNode))) return;
  for (const movement of link.diagonalSide === 'left' ? (['left', 'diagonal'] as const) : (['left'] as const)) {
    const turn = { link, movement };
    // At a fork, the branch that the oncoming traffic comes from is reached without crossing it.
    if (link.receivers[movement] === other.upNode) continue;
    if (whenCrossing(junction, turn, oncoming, (display) => !isArrow(display)) === undefined) continue;
    if (!junction.isNew(link, 'unopposed')) return;
    const fault = named ? `its opposing node is ${named.upNode}, on the cross street` : 'it has no opposing node';
    checker.report(
      'unopposedLeft',
      link,
      'opposingNode',
      `${capitalised(streamName(turn))} goes at the same time as the oncoming traffic of link ${linkName(other)}${junction.when}, but does not give way to it: ${fault}.`,
      checker.wording(`Code ${other.upNode} in columns 53-56.`, `Give the link "opposingNode": ${other.upNode}.`),
    );
  }
}

/** Warns of traffic that would pass through other traffic, with nobody giving way. */
export function checkConflicts(checker: Checker, junction: Junction, positions: Positions): void {
  const { approaches } = junction;
  approaches.forEach((link, index) => {
    for (const other of approaches.slice(index + 1)) {
      if (!mayGoTogether(junction.control, link, other)) continue;
      const relation = relationOf(link, other, junction, positions);
      if (relation === 'across') checkCrossStreets(checker, junction, link, other);
      if (relation !== 'opposite') continue;
      checkLeftTurns(checker, junction, link, other);
      checkLeftTurns(checker, junction, other, link);
    }
  });
}
