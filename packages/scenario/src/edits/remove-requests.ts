import type { Path } from '../json/paths.js';
import type { LinkRef } from '../model/common.js';
import { nodesRunBy } from '../network/services.js';
import type { Draft } from './draft.js';

/** Before a link goes: the paths of the queue jumps on it, and of the preemptions by it alone or by its crossing, last first. */
export function requestsOver({ input }: Draft, { upNode, downNode }: LinkRef): Path[] {
  const crossings = (input.streets?.crossings ?? []).filter(
    (each) => each.upNode === upNode && each.downNode === downNode,
  );
  const paths: Path[] = [];
  input.periods.forEach(({ controls = [] }, period) =>
    controls.forEach((control, place) => {
      if (control.kind !== 'actuated') return;
      const signal = ['periods', period, 'controls', place];
      control.phases.forEach(({ queueJump }, phase) => {
        if (queueJump?.upNode === upNode && (queueJump.downNode ?? control.node) === downNode)
          paths.unshift([...signal, 'phases', phase, 'queueJump']);
      });
      control.preemptions?.forEach((preemption, at) => {
        const isByLink = preemption.upNode === upNode && nodesRunBy(control).includes(downNode);
        if (isByLink || crossings.some(({ id }) => id === preemption.crossing))
          paths.unshift([...signal, 'preemptions', at]);
      });
    }),
  );
  return paths;
}
