import type { PeriodInput, StreetsInput } from '../model/input.js';
import type { Nodes } from '../network/nodes.js';
import { bypassTurn } from '../network/roundabout-entries.js';
import { kindOf } from '../network/turns.js';

/** Feet before the yield line at which a bypass leaves its approach. */
const BYPASS_LENGTH = 200;

/** Gives a bypass a pocket, unless the link has a lane for that turn alone. It comes before the lanes are completed. */
export function addBypassPockets([{ controls = [] }]: PeriodInput[], { links = [] }: StreetsInput, nodes: Nodes): void {
  for (const control of controls) {
    if (control.kind !== 'roundabout') continue;
    for (const { upNode, bypass } of control.approaches ?? []) {
      const link = bypass && links.find((each) => each.upNode === upNode && each.downNode === control.node);
      if (!link || link.rightPocket || nodes.isEntry(link) || !link.length) continue;
      const { lanes = 1, receivers = {}, diagonalSide } = link;
      const turn = bypassTurn({ receivers, diagonalSide });
      const [count, marking] = typeof lanes === 'number' ? [lanes] : [lanes.length, lanes[0].movements];
      const hasOwnLane = count > 1 && (marking ? String(marking) === turn : receivers.through === undefined);
      if (!turn || hasOwnLane) continue;
      const length = Math.min(BYPASS_LENGTH, link.length / 2);
      link.rightPocket = { lanes: 1, length, ...(kindOf(turn) !== 'right' && { movements: [turn] }) };
    }
  }
}
