import { counted } from '../../diagnostics/wording.js';
import type { ActuatedSignal } from '../../model/control.js';
import type { Checker } from '../checker.js';

function checkDualRing(checker: Checker, { node, phases }: ActuatedSignal): void {
  for (const phase of phases.filter(({ id }) => id > 8)) {
    const message = `Phase ${phase.id} of node ${node} has no place in the dual ring, which holds phases 1 to 8.`;
    checker.report('badRings', phase, 'id', message, 'Give the signal "rings", or renumber the phase.');
  }
}

function checkGivenRings(checker: Checker, signal: ActuatedSignal, rings: number[][][]): void {
  const { node, phases } = signal;
  const placed = new Set<number>();
  rings.forEach((groups, ring) => {
    if (groups.length === 0 || groups.length !== rings[0].length) {
      const first = ring > 0 ? `, and ring 1 has ${rings[0].length}` : '';
      checker.report(
        'badRings',
        signal,
        ['rings', ring],
        `Ring ${ring + 1} of node ${node} has ${counted(groups.length, 'barrier group')}${first}.`,
        'Give every ring a list for each group, and [] where it has no phase.',
      );
    }
    for (const id of groups.flat()) {
      if (placed.has(id)) {
        const remedy = 'A phase has one place. To serve a movement twice in a cycle, list it in two phases.';
        checker.report(
          'badRings',
          signal,
          ['rings', ring],
          `The rings of node ${node} have phase ${id} twice.`,
          remedy,
        );
      } else if (!phases.some((phase) => phase.id === id)) {
        const message = `Ring ${ring + 1} of node ${node} has phase ${id}, which the signal does not define.`;
        checker.report('badRings', signal, ['rings', ring], message, 'Add the phase, or take it out of the ring.');
      }
      placed.add(id);
    }
  });
  for (const phase of phases) {
    const name = `Phase ${phase.id} of node ${node}`;
    if (!placed.has(phase.id))
      checker.report('badRings', phase, 'id', `${name} is in no ring.`, 'Add it to "rings", or remove it.');
    else if (phase.lag)
      checker.report('noEffect', phase, 'lag', `${name} has "lag", but runs in the order that "rings" gives.`);
  }
}

/** Says whether every phase has one place, which the other checks of the sequence rely on. */
export function checkRings(checker: Checker, signal: ActuatedSignal): boolean {
  const before = checker.reporter.errorCount;
  checker.unique(signal.phases, ({ id }) => `phase ${id} of node ${signal.node}`);
  if (signal.rings) checkGivenRings(checker, signal, signal.rings);
  else checkDualRing(checker, signal);
  return checker.reporter.errorCount === before;
}
