import { capitalised, linkName, listed } from '../../diagnostics/wording.js';
import type { ActuatedSignal, ApproachMovements, Overlap, Phase, ServedMovements } from '../../model/control.js';
import { linkKey } from '../../network/links.js';
import { approachOf, controlsByNode, isFreeAt, isProtected, nodesRunBy, servedIn } from '../../network/services.js';
import { pocketLanes, pocketSideOf } from '../../network/street-lanes.js';
import { movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';

/** `name` is that of the item's owner, such as a phase. */
function checkApproach(checker: Checker, signal: ActuatedSignal, item: ApproachMovements, name: string): void {
  const approach = approachOf(signal, item);
  const isOwn = approach.downNode === signal.node;
  if (isOwn && !signal.approaches.includes(item.upNode)) {
    return checker.report(
      'badControl',
      item,
      'upNode',
      `${capitalised(name)} serves node ${item.upNode}, which is not one of its approaches.`,
      `Use ${listed(signal.approaches, 'or')}.`,
    );
  }
  const link = isOwn ? checker.streets.get(approach) : checker.street(item, approach);
  if (!link || !checker.reporter.isSound(link)) return;
  if (!checker.nodes.isInternal(link.downNode)) {
    const message = `${capitalised(name)} serves node ${link.downNode}, which is not an internal node.`;
    return checker.report('badControl', item, 'downNode', message, 'Name a junction of streets.');
  }
  const lacking = item.movements.filter((movement) => !movementsOf(link).includes(movement));
  const message = `Link ${linkName(link)} has no ${listed(lacking, 'or')} receiver for ${name} to serve.`;
  if (lacking.length > 0) checker.report('noEffect', item, 'movements', message);
}

export function checkServed(checker: Checker, signal: ActuatedSignal, served: ServedMovements, name: string): void {
  checkApproach(checker, signal, served, name);
  const link = approachOf(signal, served);
  const free = served.movements.filter((movement) => isFreeAt(signal, link, movement));
  if (free.length === 0) return;
  const message = `${capitalised(name)} serves the ${listed(free)} movement of link ${linkName(link)}, which is free.`;
  checker.report('inconsistent', served, 'movements', message, 'Take it out of "serves", or out of "free".');
}

/** A detector spans only the full lanes unless it says otherwise, which would leave an arrow to be called by through traffic. */
export function checkArrowIsCalled(checker: Checker, signal: ActuatedSignal, phase: Phase, name: string): void {
  if (phase.recall !== 'none' || !phase.serves.every(isProtected)) return;
  for (const served of phase.serves) {
    const link = checker.streets.get(approachOf(signal, served));
    if (!link || !served.movements.every((movement) => pocketSideOf(link, movement) === 'left')) continue;
    const pocket = pocketLanes(link, 'left');
    const detectors = phase.detectors.filter((detector) => linkKey(detector) === linkKey(link));
    if (detectors.length === 0 || detectors.some(({ lanes }) => lanes.some((lane) => pocket.includes(lane)))) continue;
    const message = `The detectors of ${name} miss the left pocket of link ${linkName(link)}, which is all that it serves there.`;
    checker.report('doubtful', detectors[0], 'lanes', message, `Give one of them "lanes": ${JSON.stringify(pocket)}.`);
  }
}

/** Detectors that all lie on other approaches leave the phase's own traffic unseen. */
export function checkDetectorsSeeIt(checker: Checker, signal: ActuatedSignal, phase: Phase, name: string): void {
  const served = servedIn(signal, phase).map((item) => approachOf(signal, item));
  const isAstray = (detector: Phase['detectors'][number]): boolean =>
    served.some(({ downNode }) => downNode === detector.downNode) &&
    served.every((link) => linkKey(link) !== linkKey(detector));
  const [first] = phase.detectors;
  if (!first || phase.recall !== 'none' || !phase.detectors.every(isAstray)) return;
  const message = `${capitalised(name)} serves link ${linkName(served[0])}, but has detectors only on other approaches, such as link ${linkName(first)}.`;
  checker.report('doubtful', first, 'upNode', message, 'Put a detector on an approach that it serves.');
}

function checkOverlap(checker: Checker, signal: ActuatedSignal, overlap: Overlap): void {
  const name = `overlap ${JSON.stringify(overlap.name)} of node ${signal.node}`;
  const { trailingGreen = 0 } = overlap;
  for (const served of overlap.serves) checkServed(checker, signal, served, name);
  overlap.phases.forEach((id, place) => {
    const parent = signal.phases.find((phase) => phase.id === id);
    if (!parent) {
      const message = `${capitalised(name)} has phase ${id} as a parent, and the signal has no such phase.`;
      checker.report('unknownReference', overlap, ['phases', place], message, 'Add the phase, or take it out.');
    } else if (trailingGreen > parent.redClearance) {
      checker.report(
        'inconsistent',
        overlap,
        'trailingGreen',
        `The trailing green of ${name}, ${trailingGreen} s, is longer than the red clearance of phase ${id}, ${parent.redClearance} s, so its yellow would run into the next green.`,
        "Lengthen that red clearance to the trailing green and the overlap's own red together.",
      );
    }
  });
}

/** The overlaps and the free movements. */
export function checkOverlaps(checker: Checker, signal: ActuatedSignal): void {
  const { node, overlaps = [], free = [] } = signal;
  checker.unique(overlaps, ({ name }) => `overlap ${JSON.stringify(name)} of node ${node}`);
  for (const overlap of overlaps) checkOverlap(checker, signal, overlap);
  for (const item of free) checkApproach(checker, signal, item, `the "free" list of node ${node}`);
}

/** A free movement has no phase, and so no yellow to stop it with when a plan changes. */
export function checkFreeKept(checker: Checker, signal: ActuatedSignal, before: ActuatedSignal): void {
  for (const item of before.free ?? []) {
    const link = approachOf(before, item);
    const lost = item.movements.filter((movement) => !isFreeAt(signal, link, movement));
    const message = `The ${listed(lost)} movement of link ${linkName(link)} is free in one period and not in the next.`;
    if (lost.length > 0) checker.report('badControl', signal, 'node', message, 'Restate "free" in every plan.');
  }
}

/** A node that shares a controller has no other control, in any period. */
export function checkSharedNodes(checker: Checker): void {
  const controls = checker.scenario.periods.flatMap((period) => period.controls);
  const all = controlsByNode(controls);
  const owners = new Map<number, (typeof controls)[number]>();
  for (const { node, control } of all) if (node !== control.node && !owners.has(node)) owners.set(node, control);
  for (const [node, owner] of owners) {
    for (const { control } of all.filter((each) => each.node === node && each.control.node !== owner.node)) {
      const [rival, remedy] =
        control.node === node
          ? ['has a control of its own', 'Remove it, or take the node out of the other signal.']
          : [`by that of node ${control.node} too`, 'Give all of its movements to one of them.'];
      const message = `Node ${node} is run by the signal of node ${owner.node}, and ${rival}.`;
      checker.report('badSharing', control, 'node', message, remedy);
    }
    for (const plan of controls.filter((each) => each.node === owner.node && !nodesRunBy(each).includes(node))) {
      const message = `The signal of node ${owner.node} runs node ${node} in some periods and not in others.`;
      checker.report('badSharing', plan, 'node', message, 'A plan restates the whole controller, at all of its nodes.');
    }
  }
}
