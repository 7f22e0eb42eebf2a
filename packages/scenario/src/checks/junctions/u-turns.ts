import { linkName } from '../../diagnostics/wording.js';
import type { StreetLink } from '../../model/streets.js';
import { addedLanesOf, channelSign } from '../../network/channels.js';
import { isLeftArrow, kindOf, movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { whenBothGo } from './greens.js';
import type { Junction } from './junction.js';

function checkOverlap(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  const { control } = junction;
  const right = movementsOf(other).find(
    (turn) => kindOf(turn) === 'right' && other.receivers[turn] === link.receivers.uTurn,
  );
  if (!right || channelSign(other, right) || addedLanesOf(other, right) > 0) return;
  const stage = whenBothGo(control, { link, movement: 'uTurn' }, { link: other, movement: right });
  if (stage === undefined || !junction.hasTraffic(link, 'uTurn') || !junction.hasTraffic(other, right)) return;
  if (!junction.isNew(control, `${link.upNode} overlap`)) return;
  const message = `The U-turn of link ${linkName(link)} and the right turn of link ${linkName(other)} lead into one lane, and are green together ${stage} of node ${control.node}${junction.when}. The U-turn gives way, and holds up any left turn behind it.`;
  checker.reportAbout(link, 'uTurnOverlap', control, 'node', message);
}

/** The two join and do not cross, so the check of conflicting greens passes them. */
function checkArrow(checker: Checker, junction: Junction, link: StreetLink, other: StreetLink): void {
  const { control } = junction;
  if (other.receivers.through !== link.receivers.uTurn) return;
  const stage = whenBothGo(control, { link, movement: 'uTurn' }, { link: other, movement: 'through' }, isLeftArrow);
  if (stage === undefined || !junction.hasTraffic(link, 'uTurn') || !junction.hasTraffic(other, 'through')) return;
  if (!junction.isNew(control, `${link.upNode} arrow`)) return;
  const message = `The U-turn of link ${linkName(link)} has an arrow while the oncoming traffic of link ${linkName(other)} has a green, ${stage} of node ${control.node}${junction.when}, so neither gives way.`;
  checker.reportAbout(link, 'uTurnAgainstGreen', control, 'node', message);
}

/** Warns of traffic that has a green into the street that a U-turn leads to. */
export function checkUTurns(checker: Checker, junction: Junction): void {
  if (junction.control.kind !== 'pretimed' && junction.control.kind !== 'actuated') return;
  for (const link of junction.approaches) {
    if (link.receivers.uTurn === undefined) continue;
    for (const other of junction.approaches.filter((each) => each !== link)) {
      checkOverlap(checker, junction, link, other);
      checkArrow(checker, junction, link, other);
    }
  }
}
