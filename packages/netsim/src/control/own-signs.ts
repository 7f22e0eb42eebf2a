// What a channelized right turn and a U-turn are shown, where that is not simply what their node's controller shows.
import type { StreetLink, TurnName } from '@corsim/scenario';
import { addedLanesOf, channelSign, kindOf, movementsOf, TURNS } from '@corsim/scenario/internal';
import { AMBER, type Controller } from './indications.js';
import { SHOWN_BY_SIGN } from './signs.js';

/** What a movement is shown before anything is made to give way. */
export function shownAt(controller: Controller, approach: number, street: StreetLink, turn: TurnName): number {
  const sign = street.channelizedRight && channelSign(street, turn);
  return sign ? SHOWN_BY_SIGN[sign] : controller.show(approach, TURNS.indexOf(turn));
}

/** Whether a right turn has the right of way into the lane that a link's U-turn leads to, as under an overlap. */
export function meetsRightTurn(controller: Controller, streets: readonly StreetLink[], own: StreetLink): boolean {
  return controller.approaches.some((link, approach) => {
    const other = streets[link];
    const joins = (turn: TurnName): boolean =>
      kindOf(turn) === 'right' && other.receivers[turn] === own.receivers.uTurn && addedLanesOf(other, turn) === 0;
    const goes = (turn: TurnName): boolean => shownAt(controller, approach, other, turn) <= AMBER;
    return other.downNode === own.downNode && movementsOf(other).some((turn) => joins(turn) && goes(turn));
  });
}
