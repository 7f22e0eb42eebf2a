import { counted, linkName } from '../../diagnostics/wording.js';
import { firstRepeat, groupBy, sum } from '../../lists.js';
import type { NodeControl, PretimedSignal } from '../../model/control.js';
import type { StreetLink } from '../../model/streets.js';
import { checkActuated, nodesSeenBy } from './actuated.js';
import { checkRoundabout, checkRoundaboutStays } from './roundabouts.js';
import { checkFreeKept, checkSharedNodes } from './served.js';
import type { Checker } from '../checker.js';

function checkApproaches(checker: Checker, control: NodeControl, arriving: readonly StreetLink[]): void {
  const { node } = control;
  const upNodes = control.approaches.map((approach) => (typeof approach === 'number' ? approach : approach.upNode));
  let wrong = false;
  upNodes.forEach((upNode, index) => {
    const link = checker.street(control, { upNode, downNode: node }, ['approaches', index]);
    wrong ||= !link;
  });
  const repeated = firstRepeat(upNodes);
  if (repeated >= 0) {
    const message = `Node ${node} lists the approach from node ${upNodes[repeated]} twice.`;
    checker.report('duplicate', control, ['approaches', repeated], message);
  }
  for (const link of wrong ? [] : arriving) {
    if (upNodes.includes(link.upNode) || !checker.reporter.isSound(link)) continue;
    checker.report(
      'badControl',
      control,
      'approaches',
      `The signal at node ${node} does not list link ${linkName(link)}.`,
      `Add node ${link.upNode} to its approaches.`,
    );
  }
}

function checkPretimed(checker: Checker, signal: PretimedSignal, period: number): void {
  const { node, approaches, intervals } = signal;
  const uneven = intervals.find(({ displays }) => displays.length !== approaches.length);
  if (uneven) {
    checker.report(
      'badControl',
      uneven,
      'displays',
      `An interval at node ${node} has ${counted(uneven.displays.length, 'display')}, but the signal lists ${approaches.length} approach nodes.`,
      'Give one display for each approach, in order.',
    );
    return;
  }
  approaches.forEach((upNode, index) => {
    if (!intervals.every(({ displays }) => displays[index] === 'amber')) return;
    checker.report(
      'badControl',
      signal,
      checker.wording('displays', 'intervals'),
      `The approach from node ${upNode} to node ${node} is amber in every interval.`,
      checker.wording('A blank on record 36 is amber. Give the approach a code in each interval.', 'Give it a green.'),
    );
  });
  if (sum(intervals.map(({ seconds }) => seconds)) < 1)
    checker.report('outOfRange', signal, 'intervals', `The cycle at node ${node} is shorter than a step of 1 s.`);
  if (period === 0 && signal.minMainGreen !== undefined) {
    checker.report(
      'noEffect',
      signal,
      'minMainGreen',
      `The shortest main green at node ${node} counts only when a later period changes the plan.`,
    );
  }
}

function checkPlanChange(checker: Checker, control: NodeControl, before: NodeControl): void {
  if (control.kind === 'roundabout' || before.kind === 'roundabout') checkRoundaboutStays(checker, control, before);
  else if ((control.kind === 'actuated') !== (before.kind === 'actuated')) {
    checker.report(
      'badControl',
      control,
      'node',
      `Node ${control.node} is actuated in some periods and not in others.`,
      'Keep one kind. Maximum recall on every phase makes an actuated signal run a fixed plan.',
    );
  } else if (
    control.kind === 'pretimed' &&
    checker.scenario.run.signalTransitionCycles === 0 &&
    JSON.stringify(control) !== JSON.stringify(before)
  ) {
    const message = 'A pretimed plan changes between periods, but no transition is chosen, so it takes one cycle.';
    checker.report(
      'adjusted',
      checker.scenario.run,
      'signalTransitionCycles',
      message,
      'Choose a transition over 1, 2 or 3 cycles.',
    );
  }
}

export function checkControls(checker: Checker): void {
  const arriving = groupBy(checker.streets.values(), ({ downNode }) => downNode);
  const current = new Map<number, NodeControl>();
  checkSharedNodes(checker);
  checker.scenario.periods.forEach(({ controls }, period) => {
    checker.unique(controls, ({ node }) => `the control of node ${node}`);
    for (const control of controls) {
      const { node } = control;
      const links = checker.nodes.isInternal(node) ? arriving.get(node) : undefined;
      if (!links) {
        if (!checker.reporter.isMissingAt(node))
          checker.report(
            'badControl',
            control,
            'node',
            `Node ${node} has ${control.kind === 'roundabout' ? 'a roundabout' : 'a sign or signal'}, but is not an internal node that a street link enters.`,
            'Correct the node, or remove its control.',
          );
        continue;
      }
      checkApproaches(checker, control, links);
      if (control.kind === 'pretimed') checkPretimed(checker, control, period);
      if (control.kind === 'actuated')
        checker.locally(
          `signal ${node} ${period}`,
          () => nodesSeenBy(control),
          () => checkActuated(checker, control),
        );
      if (control.kind === 'roundabout') checkRoundabout(checker, control);
      if ('external' in control && control.external && period === 0) {
        checker.report(
          'noEffect',
          control,
          checker.wording('control', 'external'),
          `The signal at node ${node} is marked for external control, and runs as coded unless an extension sets it.`,
        );
      }
      const before = current.get(node);
      if (before && period > 0) checkPlanChange(checker, control, before);
      if (before?.kind === 'actuated' && control.kind === 'actuated') checkFreeKept(checker, control, before);
      current.set(node, control);
    }
  });
}
