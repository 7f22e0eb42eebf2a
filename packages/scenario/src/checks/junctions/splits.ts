import { listed } from '../../diagnostics/wording.js';
import { sum } from '../../lists.js';
import type { ActuatedSignal, Coordination, Phase } from '../../model/control.js';
import { barrierGroupsOf, crossingTimeOf, heedsMaximum } from '../../network/rings.js';
import { splitOf, tenthsOf } from '../../network/split-plan.js';
import type { Checker } from '../checker.js';

type Split = NonNullable<Coordination['splits']>[number];

const phaseNames = (phases: readonly Phase[]): string =>
  `phase${phases.length > 1 ? 's' : ''} ${listed(phases.map(({ id }) => id))}`;

function checkSplit(checker: Checker, signal: ActuatedSignal, split: Split, phase: Phase): void {
  const name = `phase ${phase.id} of node ${signal.node}`;
  const clearance = tenthsOf(phase.yellow) + tenthsOf(phase.redClearance);
  const green = tenthsOf(split.seconds) - clearance;
  const least = Math.max(1, tenthsOf(phase.minGreen));
  const crossing = tenthsOf(crossingTimeOf(phase));
  if (green < least) {
    checker.report(
      'badSplits',
      split,
      'seconds',
      `The split of ${name}, ${split.seconds} s, does not hold its minimum green and its clearance.`,
      `Make it at least ${(least + clearance) / 10} s, or shorten the minimum.`,
    );
  } else if (green < crossing) {
    checker.report(
      'walkOutlastsSplit',
      split,
      'seconds',
      `The split of ${name} has ${green / 10} s of green and its pedestrians take ${crossing / 10} s, so a walk may put the signal out of step.`,
      `A split of ${(crossing + clearance) / 10} s would hold them.`,
    );
  } else if (heedsMaximum(signal, phase) && tenthsOf(phase.maxGreen) < green) {
    checker.report(
      'doubtful',
      phase,
      'maxGreen',
      `The maximum green of ${name}, ${phase.maxGreen} s, ends it before the ${green / 10} s that its split allows.`,
      'Raise the maximum, or set "inhibitMax".',
    );
  }
}

/** The rings must reach each barrier together, and the last one after a whole cycle. */
function checkTotals(checker: Checker, signal: ActuatedSignal, plan: Coordination): void {
  const lengthOf = (ring: Phase[]): number => sum(ring.map((phase) => splitOf(plan, phase)));
  const groups = barrierGroupsOf(signal).map((group) => group.filter((ring) => ring.length > 0));
  let total = 0;
  for (const [first, ...others] of groups.filter((group) => group.length > 0)) {
    const [length, uneven] = [lengthOf(first), others.find((ring) => tenthsOf(lengthOf(ring) - lengthOf(first)) !== 0)];
    total += length;
    if (!uneven) continue;
    return checker.report(
      'badSplits',
      plan,
      'splits',
      `The rings of node ${signal.node} do not reach a barrier together: the splits come to ${tenthsOf(length) / 10} s for ${phaseNames(first)}, and ${tenthsOf(lengthOf(uneven)) / 10} s for ${phaseNames(uneven)}.`,
      'Make the two equal.',
    );
  }
  if (tenthsOf(total) === tenthsOf(plan.cycle)) return;
  checker.report(
    'badSplits',
    plan,
    'splits',
    `The splits of node ${signal.node} add up to ${tenthsOf(total) / 10} s, but its cycle is ${plan.cycle} s.`,
    'A split includes its yellow and red clearance. Change the splits or the cycle.',
  );
}

export function checkSplits(checker: Checker, signal: ActuatedSignal, plan: Coordination, splits: Split[]): void {
  const { node, phases } = signal;
  const before = checker.reporter.errorCount;
  const mixed = { forceOffs: plan.forceOffs.length, permissives: plan.permissives.length, yieldPoint: plan.yieldPoint };
  for (const [member, given] of Object.entries(mixed)) {
    const message = `Node ${node} has "${member}" as well as splits, from which they are worked out.`;
    if (given) checker.report('inconsistent', plan, member, message, 'Keep "splits" and "offset", and remove it.');
  }
  checker.unique(splits, ({ phase }) => `the split of phase ${phase} at node ${node}`);
  for (const split of splits) {
    const phase = phases.find(({ id }) => id === split.phase);
    const message = `Node ${node} has a split for phase ${split.phase}, but no such phase.`;
    if (phase) checkSplit(checker, signal, split, phase);
    else checker.report('unknownReference', split, 'phase', message, 'Add the phase, or remove the split.');
  }
  const lacking = phases.filter((phase) => splitOf(plan, phase) === 0);
  if (lacking.length > 0) {
    const message = `Node ${node} has no split for ${phaseNames(lacking)}.`;
    checker.report('missingValue', plan, 'splits', message, 'Every phase needs one, the coordinated ones too.');
  }
  if (checker.reporter.errorCount === before) checkTotals(checker, signal, plan);
}
