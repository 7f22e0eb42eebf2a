// A junction's approaches as a signal's plan takes them: in streets, each with the left turn that it warrants.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { bearsLeft, channelSign, ConflictTable, crossingWidthOf, isLeftTurn } from '@corsim/scenario/internal';
import { type LeftPhasing, movementsOf, phasingByLanes, type PlannedApproach } from '@corsim/scenario/internal';
import { suitsArrow, sum } from '@corsim/scenario/internal';
import { STREET_LINK } from '@corsim/scenario/internal/formats';
import { type Junction, streetsOf } from '../case/junction.js';
import { layoutOf } from '../lanes/layout.js';
import { volumeOf } from '../volumes/demand.js';

/** The movements that the node's signal stops. */
export const signalledTurnsOf = (link: StreetLink): TurnName[] =>
  movementsOf(link).filter((turn) => !channelSign(link, turn));

export function plannedOf(link: StreetLink, left: LeftPhasing = 'permitted'): PlannedApproach {
  const { upNode, downNode, length, freeFlowMph } = link;
  const movements = signalledTurnsOf(link);
  const lanes = layoutOf(link)
    .filter((lane) => lane.movements.some((turn) => movements.includes(turn)))
    .map(({ number, movements: own }): [number, TurnName[]] => [number, own])
    .sort(([a], [b]) => a - b);
  return { upNode, downNode, length, mph: freeFlowMph || STREET_LINK.freeFlowMph, movements, lanes, left };
}

export const widthOf = ({ approaches }: Junction): number =>
  crossingWidthOf(Math.max(...approaches.map(({ link }) => link.lanes.length)));

const turnsAcross = (link: StreetLink): boolean => movementsOf(link).some((turn) => bearsLeft(link, turn));

/** Whether a link's left turns give way to another approach, or could be made to. */
const canYieldTo = (link: StreetLink, { upNode }: StreetLink): boolean =>
  !turnsAcross(link) || link.opposingNode === upNode || Object.values(link.receivers).includes(upNode);

/** The pairs of approaches that can have a green together, and those that face none. */
export function pairsOf({ scenario, approaches }: Junction): StreetLink[][] {
  const links = approaches.map(({ link }) => link);
  const table = new ConflictTable(links, streetsOf(scenario).map);
  const claims = (a: StreetLink, b: StreetLink): number =>
    2 * Number(a.receivers.through === b.upNode) + Number(a.opposingNode === b.upNode);
  const candidates = links
    .flatMap((a, place) => links.slice(place + 1).map((b) => ({ a, b, strength: claims(a, b) + claims(b, a) })))
    .filter(({ a, b }) => table.areOpposite(a, b) && canYieldTo(a, b) && canYieldTo(b, a))
    .sort((one, other) => other.strength - one.strength);
  const left = new Set(links);
  const pairs = candidates.flatMap(({ a, b }) =>
    left.has(a) && left.has(b) && left.delete(a) && left.delete(b) ? [[a, b]] : [],
  );
  return [...pairs, ...[...left].map((link) => [link])];
}

export const opposingOf = (junction: Junction, link: StreetLink): StreetLink | undefined =>
  pairsOf(junction)
    .find((pair) => pair.includes(link))
    ?.find((each) => each !== link);

const totalOf = (scenario: Scenario, period: number, link: StreetLink, turns: TurnName[]): number =>
  sum(turns.map((turn) => volumeOf(scenario, period, link, turn)));

/**
 * The main street is first: one that goes on through the junction, with the most traffic or else the most lanes. As is
 * the custom, phase 2 goes east or north, and phase 4 comes from its left.
 */
export function streetsByRank(junction: Junction, period: number): StreetLink[][] {
  const { scenario, bearings } = junction;
  const standing = (street: StreetLink[]): number =>
    1e6 * Number(street.some(({ receivers }) => receivers.through !== undefined)) +
    sum(street.map((link) => totalOf(scenario, period, link, movementsOf(link)))) +
    sum(street.map(({ lanes, freeFlowMph }) => lanes.length / 10 + freeFlowMph / 1e4));
  const ranked = pairsOf(junction).sort((a, b) => standing(b) - standing(a));
  const comingFrom = (street: StreetLink[], degrees: number): StreetLink[] => {
    const nearness = ({ upNode }: StreetLink): number => Math.cos(((bearings.get(upNode)! - degrees) * Math.PI) / 180);
    return street.toSorted((a, b) => nearness(b) - nearness(a));
  };
  const main = comingFrom(ranked[0], 225);
  return [main, ...ranked.slice(1).map((street) => comingFrom(street, bearings.get(main[0].upNode)! - 90))];
}

/** The product of a left turn's volume and the opposing one above which it is usual to give it an arrow, by opposing lanes. */
const CROSS_PRODUCTS = [50_000, 90_000];

/** What the lanes call for, except that the volumes, where there are any, say whether a permitted turn needs an arrow too. */
export function warrantedPhasing(junction: Junction, period: number, link: StreetLink): LeftPhasing {
  const { scenario } = junction;
  const [opposing, planned] = [opposingOf(junction, link), plannedOf(link)];
  const lanes = opposing?.lanes.filter(({ movements }) => movements.includes('through')).length ?? 0;
  const byLanes = phasingByLanes(planned, lanes);
  if (!opposing || lanes === 0 || byLanes === 'protected' || !suitsArrow(planned)) return byLanes;
  const against = totalOf(
    scenario,
    period,
    opposing,
    signalledTurnsOf(opposing).filter((turn) => !isLeftTurn(turn)),
  );
  if (against === 0) return byLanes;
  const turning = totalOf(scenario, period, link, planned.movements.filter(isLeftTurn));
  return turning * against >= CROSS_PRODUCTS[Math.min(lanes, 2) - 1] ? 'protectedPermitted' : 'permitted';
}
