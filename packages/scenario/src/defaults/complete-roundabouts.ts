import type { PeriodInput, StreetsInput } from '../model/input.js';
import type { Nodes } from '../network/nodes.js';
import { bypassTurn } from '../network/roundabout-entries.js';
import { kindOf } from '../network/turns.js';

/** Feet before the yield line at which a bypass leaves a one-lane approach. */
const BYPASS_LENGTH = 200;

/** Gives a one-lane approach the pocket that its bypass needs. It comes before the lanes are completed. */
export function addBypassPockets([{ controls = [] }]: PeriodInput[], { links = [] }: StreetsInput, nodes: Nodes): void {
  for (const control of controls) {
    if (control.kind !== 'roundabout') continue;
    for (const { upNode, bypass } of control.approaches ?? []) {
      const link = bypass && links.find((each) => each.upNode === upNode && each.downNode === control.node);
      if (!link || link.rightPocket || nodes.isEntry(link) || !link.length) continue;
      const { lanes = 1, receivers = {}, diagonalSide } = link;
      const turn = bypassTurn({ receivers, diagonalSide });
      const isMarked = typeof lanes !== 'number' && lanes.length > 1 && String(lanes[0].movements) === turn;
      if (!turn || isMarked) continue;
      const length = Math.min(BYPASS_LENGTH, link.length / 2);
      link.rightPocket = { lanes: 1, length, ...(kindOf(turn) !== 'right' && { movements: [turn] }) };
    }
  }
}
