import type { ByMovement, StreetLinkInput, TurnName } from '@corsim/scenario';
import { linkRef, movementsOf, sum } from '@corsim/scenario/internal';
import { drop } from '../../working/drop.js';
import { referencesTo } from '../sketch/references.js';
import type { Sketch } from '../sketch/sketch.js';

type Shares = Partial<ByMovement>;

/** Percent of an approach's traffic. */
const [TURNING, TO_RAMP] = [10, 20];

export const turnsOf = ({ receivers = {} }: StreetLinkInput): TurnName[] => movementsOf({ receivers });

/** Most traffic goes through, and none leaves a freeway only to go back onto it. */
export function defaultShares({ kinds }: Sketch, link: StreetLinkInput, turns = turnsOf(link)): Shares {
  const isToRamp = (turn: TurnName): boolean => kinds.isInterface(link.receivers?.[turn] ?? 0);
  const likely = turns.filter((turn) => !(kinds.isInterface(link.upNode) && isToRamp(turn)));
  const taken = likely.length > 0 ? likely : turns;
  const even = Math.floor(100 / taken.length);
  const shareOf = (turn: TurnName): number => (taken.includes('through') ? (isToRamp(turn) ? TO_RAMP : TURNING) : even);
  const main = taken.includes('through') ? 'through' : taken[0];
  const others = taken.filter((turn) => turn !== main);
  const rest = Math.max(TURNING, 100 - sum(others.map(shareOf)));
  return Object.fromEntries(taken.map((turn) => [turn, turn === main ? rest : shareOf(turn)]));
}

/** Every set of weights that a link has, in every period. */
function weightsOf(sketch: Sketch, link: StreetLinkInput): Shares[] {
  return referencesTo(sketch.input, link).flatMap(({ item, kind }) => {
    if (kind === 'conditionalTurns') return Object.values(item['after'] as Record<string, Shares>);
    if (kind !== 'turns') return [];
    const points = [item, ...((item['profile'] ?? []) as object[])] as { shares?: Shares }[];
    return points.flatMap(({ shares }) => shares ?? []);
  });
}

const totalOf = (shares: Shares): number => sum(Object.values(shares));

/** Weights that the user gave stay, and a new movement gets a little on top of them. Those still at the defaults follow them. */
export function shareOut(sketch: Sketch, link: StreetLinkInput, added: TurnName[]): void {
  const turns = turnsOf(link);
  const old = turns.filter((turn) => !added.includes(turn));
  const [was, usual] = [old.length > 0 ? defaultShares(sketch, link, old) : {}, defaultShares(sketch, link)];
  for (const shares of weightsOf(sketch, link)) {
    const total = totalOf(shares);
    if (total === 0 || (added.length > 0 && old.every((turn) => (shares[turn] ?? 0) === (was[turn] ?? 0)))) {
      for (const turn of Object.keys(shares) as TurnName[]) delete shares[turn];
      Object.assign(shares, usual);
    } else for (const turn of added) shares[turn] = Math.ceil((total * Math.min(usual[turn] ?? 0, 2 * TURNING)) / 100);
  }
  const [first] = sketch.input.periods;
  const isGiven = first.turns?.some(({ upNode, downNode }) => upNode === link.upNode && downNode === link.downNode);
  if (!isGiven && turns.length > 1 && added.length > 0) (first.turns ??= []).push({ ...linkRef(link), shares: usual });
  for (const { item, kind, list } of referencesTo(sketch.input, link)) {
    const isBarred = kind === 'turnMultipliers' && turns.every((turn) => (item['percents'] as Shares)[turn] === 0);
    if (isBarred) drop(list, (each) => each === item);
  }
}
