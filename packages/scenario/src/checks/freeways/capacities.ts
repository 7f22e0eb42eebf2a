import { linkName } from '../../diagnostics/wording.js';
import type { Checker } from '../checker.js';

export function checkLaneCapacities(checker: Checker): void {
  for (const link of checker.freeways.values()) {
    if (link.laneCapacity === undefined || !checker.nodes.isEntry(link)) continue;
    const remedy = 'An entry link has no length. Give it to the link that follows.';
    checker.report(
      'wrongPlace',
      link,
      'laneCapacity',
      `Entry link ${linkName(link)} cannot have a lane capacity.`,
      remedy,
    );
  }
}
