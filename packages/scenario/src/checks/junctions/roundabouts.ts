import { counted, linkName, listed } from '../../diagnostics/wording.js';
import type { NodeControl } from '../../model/control.js';
import type { Roundabout, RoundaboutApproach } from '../../model/roundabout.js';
import type { StreetLink } from '../../model/streets.js';
import { bypassLane, bypassTurn, candidateLanes } from '../../network/roundabout-entries.js';
import { type CircleEntry, layOutRoundabouts, Track } from '../../network/roundabouts.js';
import { laneNumbers } from '../../network/street-lanes.js';
import { movementsOf, turnDegrees } from '../../network/turns.js';
import type { Checker } from '../checker.js';

function checkBypass(checker: Checker, approach: RoundaboutApproach, link: StreetLink): void {
  if (!approach.bypass || bypassLane(link)) return;
  const [fault, remedy] = bypassTurn(link)
    ? ['it is an entry of one lane', 'Give the entry two lanes, or put a link between it and the roundabout.']
    : ['it has no turn to the right', 'Take "bypass" out.'];
  checker.report('badRoundabout', approach, 'bypass', `Link ${linkName(link)} cannot have a bypass: ${fault}.`, remedy);
}

function checkEntryLanes(checker: Checker, approach: RoundaboutApproach, link: StreetLink): void {
  const { lanes } = approach;
  if (!lanes) return;
  const report = (fault: string, remedy: string): void =>
    checker.report('badRoundabout', approach, 'lanes', `The entry from link ${linkName(link)} ${fault}.`, remedy);
  const bypass = approach.bypass && bypassLane(link);
  const turns = movementsOf(link).filter((turn) => !bypass?.movements.includes(turn));
  const choices = listed(turns.map((turn) => `"${turn}"`));
  const stray = lanes.flat().find((turn) => !turns.includes(turn));
  const unserved = turns.find((turn) => !lanes.flat().includes(turn));
  const [right, left] = lanes.map((own) => own.map((turn) => turnDegrees(link, turn)));
  if (lanes.length > candidateLanes(link, bypass).length)
    report('has two lanes, but the link has only one for it', 'Give the link a second lane, or a pocket as a flare.');
  else if (stray)
    report(
      `has a lane for "${stray}", which ${bypass?.movements.includes(stray) ? 'takes the bypass' : 'the link lacks'}`,
      `Its movements are ${choices}.`,
    );
  else if (unserved) report(`has no lane for "${unserved}"`, `Give each of ${choices} a lane.`);
  else if (lanes.some(({ length }) => length === 0)) report('has a lane with no movement', 'Take the lane out.');
  else if (left && Math.max(...right) > Math.min(...left))
    report(
      'has lanes whose paths cross',
      'List the lanes from the right, as in [["through", "right"], ["left", "through"]].',
    );
}

export function checkRoundabout(checker: Checker, control: Roundabout): void {
  for (const approach of control.approaches) {
    const link = checker.streets.get({ upNode: approach.upNode, downNode: control.node });
    if (!link || !checker.reporter.isSound(link)) continue;
    checkBypass(checker, approach, link);
    checkEntryLanes(checker, approach, link);
  }
}

function shapeOf(control: NodeControl): string {
  if (control.kind !== 'roundabout') return '';
  const { diameter, circulatingMph, circulatingLanes, approaches } = control;
  const entries = approaches.map((each) =>
    JSON.stringify([each.upNode, each.circulatingLanes, each.lanes, each.bypass]),
  );
  return JSON.stringify([diameter, circulatingMph, circulatingLanes, entries.sort()]);
}

/** A later period may restate a roundabout, and no more. */
export function checkRoundaboutStays(checker: Checker, control: NodeControl, before: NodeControl): void {
  if (shapeOf(control) === shapeOf(before)) return;
  checker.report(
    'badRoundabout',
    control,
    'node',
    `Node ${control.node} is not the same roundabout in every period.`,
    'Give the roundabout in the first period only. To compare it with another control, make a case of each.',
  );
}

function checkUnusedLanes(checker: Checker, approach: object, { link, lanes, bypass }: CircleEntry): void {
  const used = [...lanes, ...(bypass ? [bypass] : [])].map(({ number }) => number);
  const idle = laneNumbers(link).filter(
    (number) => !used.includes(number) && link.lanes[number - 1]?.movements.length !== 0,
  );
  if (idle.length === 0) return;
  const message = `Link ${linkName(link)} enters its roundabout by ${counted(lanes.length, 'lane')}, so nobody enters from ${idle.length > 1 ? 'lanes' : 'lane'} ${listed(idle.map(String))}.`;
  const remedy =
    lanes.length > 1
      ? 'An entry has at most two lanes and a bypass.'
      : 'For an entry of two lanes, give the roundabout "circulatingLanes": 2, or the approach its "lanes".';
  checker.reportAbout(link, 'roundaboutLanes', approach, 'upNode', message, remedy);
}

function checkNarrowing(checker: Checker, approach: object, { link, lanes, ways }: CircleEntry): void {
  const squeezed = ways.find(
    ({ lane, track }) => lanes.length > 1 && lane === lanes[0].number && track === Track.inner,
  );
  if (!squeezed) return;
  const message = `The ${squeezed.movement} movement from the right lane of link ${linkName(link)} passes a part of the circle that has one lane, so it takes turns with the left lane at the entry.`;
  const remedy = 'Give the entries that it passes "circulatingLanes": 2, or keep the movement to the left lane.';
  checker.reportAbout(link, 'roundaboutLanes', approach, 'upNode', message, remedy);
}

/** Warns where a roundabout makes less use of a link's lanes than it might seem to. */
export function checkRoundaboutLanes(checker: Checker): void {
  if (checker.reporter.errorCount > 0) return;
  for (const { control, entries } of layOutRoundabouts(checker.scenario)) {
    for (const entry of entries) {
      const approach = control.approaches.find(({ upNode }) => upNode === entry.link.upNode)!;
      checkUnusedLanes(checker, approach, entry);
      checkNarrowing(checker, approach, entry);
      if (!entry.link.saturationFlows) continue;
      const message = `Link ${linkName(entry.link)} ends at a roundabout, where a saturation flow has no effect.`;
      checker.report('noEffect', entry.link, 'saturationFlows', message, 'Give it "followUpHeadways" instead.');
    }
  }
}
