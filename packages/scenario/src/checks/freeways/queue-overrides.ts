import type { FreewayLink } from '../../model/freeways.js';
import { sum } from '../../lists.js';
import type { Checker } from '../checker.js';

/** The ramp links that lead up to a node, from the last. */
function rampBefore(checker: Checker, node: number): FreewayLink[] {
  const ramps = checker.freeways.values().filter((link) => link.kind === 'ramp' && !checker.nodes.isEntry(link));
  const chain: FreewayLink[] = [];
  let link = ramps.find(({ downNode }) => downNode === node);
  while (link && !chain.includes(link)) {
    chain.push(link);
    const { upNode, downNode } = link;
    link = ramps.find((before) => before.downNode === upNode && before.throughNode === downNode);
  }
  return chain;
}

export function checkQueueOverrides(checker: Checker): void {
  for (const { node, queueOverride } of checker.scenario.periods.flatMap(({ meters }) => meters)) {
    if (!queueOverride) continue;
    const ramp = rampBefore(checker, node);
    if (ramp.length === 0 || !ramp.every((link) => checker.reporter.isSound(link))) continue;
    const length = Number(sum(ramp.map((link) => link.length)).toFixed(6));
    if (queueOverride.distance <= length) continue;
    checker.report(
      'doesNotFit',
      queueOverride,
      'distance',
      `The queue override of the meter at node ${node} is ${queueOverride.distance} ft back, but the ramp before the meter is ${length} ft long.`,
      'Shorten the distance, or lengthen the ramp.',
    );
  }
}
