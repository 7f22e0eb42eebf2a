import type { StreetLink, TurnName } from '@corsim/scenario';
import { listed, pocketTurns, turnWords } from '@corsim/scenario/internal';
import { turnCode } from '@corsim/txd/internal';
import type { SurveyQueue } from '../runs/survey/plan.js';

/** Lanes of one street that share their traffic, and so their queue. */
export interface StreetLanes extends Pick<SurveyQueue, 'lanes' | 'pocket'> {
  name: string;
}

const FIRST_POCKET_LANE = 7;

/** From the left. */
export function laneGroupsOn(link: StreetLink): StreetLanes[] {
  let number = FIRST_POCKET_LANE;
  const [left, right] = (['left', 'right'] as const).map((side): StreetLanes[] => {
    const pocket = link[`${side}Pocket`];
    if (!pocket) return [];
    const lanes = Array.from({ length: pocket.lanes }, () => number--);
    const further = pocketTurns(link, side).filter((turn) => turn !== side && link.receivers[turn] !== undefined);
    const otherTurns = further.map((turn) => turnCode(link, turn));
    const turns = { turn: turnCode(link, side), ...(further.length > 0 && { otherTurns }) };
    const name = `${pocketTurns(link, side).includes(side) ? side : listed(further.map(turnWords))} pocket`;
    return [{ name, lanes, pocket: { length: pocket.length, ...turns } }];
  });

  const full = new Map<string, number[]>();
  for (const [place, { movements }] of [...link.lanes.entries()].reverse()) {
    const name = movements.includes('through') ? 'through' : listed(movements.map(turnWords));
    if (name !== '') full.set(name, [...(full.get(name) ?? []), place + 1]);
  }
  return [...left, ...[...full].map(([name, lanes]) => ({ name, lanes })), ...right];
}

/** The lanes from which a movement is made, whatever else uses them. */
export function lanesServing(link: StreetLink, movement: TurnName): number[] {
  const sides = (['left', 'right'] as const).filter((side) => link[`${side}Pocket`]);
  const pockets = laneGroupsOn(link).filter(({ pocket }) => pocket);
  return [
    ...pockets.flatMap(({ lanes }, at) => (pocketTurns(link, sides[at]).includes(movement) ? lanes : [])),
    ...link.lanes.flatMap(({ movements }, place) => (movements.includes(movement) ? [place + 1] : [])),
  ];
}
