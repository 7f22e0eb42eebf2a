import { capitalised, linkName } from '../../diagnostics/wording.js';
import type { Display } from '../../model/control.js';
import type { StreetLink } from '../../model/streets.js';
import type { Stream } from '../../network/conflicts.js';
import { bearsLeft, isLeftArrow, movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { mayGoTogether, whenBothGo } from './greens.js';
import type { Junction } from './junction.js';

const streamName = ({ link, movement }: Stream): string => `the ${movement} movement of link ${linkName(link)}`;

/** When two streams with traffic go at once on paths that cross. Those that join one link take turns there. */
function whenCrossing(
  junction: Junction,
  first: Stream,
  second: Stream,
  under?: (display: Display) => boolean,
): string | undefined {
  const when = whenBothGo(junction.control, first, second, under);
  if (when === undefined || !junction.conflicts().crosses(first, second)) return undefined;
  return [first, second].every((each) => junction.hasTraffic(each.link, each.movement)) ? when : undefined;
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
  } else if (junction.isNew(control, `${linkName(first.link)} ${second.link.upNode}`)) {
    const message = `${capitalised(streams)} cross, but are green together ${stage} of node ${control.node}${when}, so their vehicles pass through each other.`;
    checker.report('conflictingGreens', control, 'node', message);
  }
}

/** Through traffic first, as the plainest sign of a fault. */
function streamsOf(link: StreetLink): Stream[] {
  const turns = movementsOf(link).sort((a, b) => Number(b === 'through') - Number(a === 'through'));
  return turns.map((movement) => ({ link, movement }));
}

function checkCrossStreets(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  for (const first of streamsOf(link)) {
    for (const second of streamsOf(other)) {
      const stage = whenCrossing(junction, first, second);
      if (stage !== undefined) return reportCrossing(checker, junction, first, second, stage);
    }
  }
}

/** A movement to the left gives way only to the link that it names, and never under an arrow. */
function checkLeftTurns(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  if (other.receivers.through === undefined) return;
  const oncoming: Stream = { link: other, movement: 'through' };
  const turns = streamsOf(link).filter(({ movement }) => bearsLeft(link, movement));
  for (const turn of turns) {
    const stage = whenCrossing(junction, turn, oncoming, isLeftArrow);
    if (stage !== undefined) reportCrossing(checker, junction, turn, oncoming, stage);
  }
  // Only one link can be named, so a second one from the other direction cannot be mended.
  const named = junction.approaches.find(({ upNode }) => upNode === link.opposingNode);
  if (named === other || (named && ![link.receivers.left, link.receivers.right].includes(named.upNode))) return;
  for (const turn of turns) {
    // At a fork, the branch that the oncoming traffic comes from is reached without crossing it.
    if (link.receivers[turn.movement] === other.upNode) continue;
    if (whenCrossing(junction, turn, oncoming, (display) => !isLeftArrow(display)) === undefined) continue;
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

/** Two roads that merge, or that share no leg and may only pass side by side, are not taken for cross streets on a guess. */
function areAcross({ conflicts, approaches }: Junction, link: StreetLink, other: StreetLink): boolean {
  const table = conflicts();
  const { through } = link.receivers;
  if (through !== undefined && through === other.receivers.through) return false;
  const sides = [table.sideOf(link, other), table.sideOf(other, link)];
  if (sides.includes('near') || sides.includes('far')) return true;
  return sides.includes('unknown') && (table.isDrawn ? table.isFromMap : approaches.length === 2);
}

/** Warns of traffic that would pass through other traffic, with nobody giving way. */
export function checkConflicts(checker: Checker, junction: Junction): void {
  const { approaches } = junction;
  approaches.forEach((link, index) => {
    for (const other of approaches.slice(index + 1)) {
      if (!mayGoTogether(junction.control, link, other)) continue;
      const table = junction.conflicts();
      if (table.areOpposite(link, other)) {
        checkLeftTurns(checker, junction, link, other);
        checkLeftTurns(checker, junction, other, link);
      } else if (areAcross(junction, link, other)) checkCrossStreets(checker, junction, link, other);
    }
  });
}
