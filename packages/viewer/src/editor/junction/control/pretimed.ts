// A fixed-time plan as intervals: for each street, its leading lefts, its through traffic and its lagging lefts.
import type { Display, PretimedSignal, SignalInterval, StreetLink } from '@corsim/scenario';
import { arrowPhaseOf, bearsLeft, isLeftTurn, LONGEST_RED_CLEARANCE, nemaPlan } from '@corsim/scenario/internal';
import type { Junction } from '../case/junction.js';
import { pretimedFromVolumes } from '../timing/from-volumes.js';
import { plannedOf, signalledTurnsOf, streetsByRank, widthOf } from './approaches.js';
import type { LeftTurn } from './left-turns.js';

type Stage = Map<StreetLink, Display>;

function stagesFor(street: StreetLink[], leftOf: (link: StreetLink) => LeftTurn): { stage: Stage; isArrow: boolean }[] {
  if (street.some((link) => leftOf(link).phasing === 'split'))
    return street.map((link) => ({ stage: new Map([[link, 'green']]), isArrow: false }));
  const arrows = (lags: boolean): { stage: Stage; isArrow: boolean }[] => {
    const turning = street.filter((link) => leftOf(link).phasing !== 'permitted' && leftOf(link).lags === lags);
    // An approach that turns alone goes through as well.
    const stage: Stage = new Map(turning.map((link) => [link, turning.length > 1 ? 'leftArrow' : 'green']));
    return turning.length > 0 ? [{ stage, isArrow: true }] : [];
  };
  // No display holds a left turn and lets a left diagonal go.
  const isHeld = (link: StreetLink): boolean =>
    leftOf(link).phasing === 'protected' &&
    signalledTurnsOf(link).every((turn) => isLeftTurn(turn) || !bearsLeft(link, turn));
  const stage: Stage = new Map(street.map((link) => [link, isHeld(link) ? 'throughAndRight' : 'green']));
  return [...arrows(false), { stage, isArrow: false }, ...arrows(true)];
}

/** Its cycle comes from the volumes, unless one is given. The first interval is the main street's green. */
export function newPretimed(
  junction: Junction,
  period: number,
  leftOf: (link: StreetLink) => LeftTurn,
  given?: number,
): PretimedSignal {
  const { scenario, node } = junction;
  const width = widthOf(junction);
  const links = junction.approaches.map(({ link }) => link);
  const all = streetsByRank(junction, period).flatMap((street, rank) =>
    stagesFor(street, leftOf).map((each) => ({ ...each, rank })),
  );
  const first = all.findIndex(({ isArrow }) => !isArrow);
  const stages = [...all.slice(first), ...all.slice(0, first)].map(({ stage, isArrow, rank }, place, ordered) => {
    const next = ordered[(place + 1) % ordered.length].stage;
    // Its times are those that an actuated signal would give the same movements.
    const phases = [...stage.keys()].map((link) =>
      isArrow
        ? arrowPhaseOf(plannedOf(link), 1, width)
        : nemaPlan(node, rank > 0 ? [[], [plannedOf(link)]] : [[plannedOf(link)]], width).phases[0],
    );
    const most = (name: 'minGreen' | 'yellow' | 'redClearance'): number =>
      Math.ceil(Math.max(...phases.map((phase) => phase[name]!)));
    const stays = (link: StreetLink): boolean =>
      next.has(link) && stage.has(link) && [next.get(link), stage.get(link)].every((each) => each !== 'leftArrow');
    const loses = (link: StreetLink): boolean => stage.has(link) && !(stays(link) && next.get(link) === 'green');
    const between = (link: StreetLink): Display =>
      !stays(link) ? 'red' : loses(link) ? next.get(link)! : stage.get(link)!;
    const clearances: SignalInterval[] = [
      { seconds: most('yellow'), displays: links.map((link) => (loses(link) ? 'amber' : between(link))) },
      {
        seconds: Math.min(most('redClearance'), links.some(stays) ? LONGEST_RED_CLEARANCE : Infinity),
        displays: links.map(between),
      },
    ];
    const green = { seconds: most('minGreen'), displays: links.map((link) => stage.get(link) ?? 'red') };
    return [green, ...clearances];
  });
  const approaches = links.map(({ upNode }) => upNode);
  const signal: PretimedSignal = {
    kind: 'pretimed',
    node,
    approaches,
    offset: 0,
    intervals: stages.flat(),
    external: false,
  };
  return pretimedFromVolumes(scenario, period, signal, { cycle: given, keepsGreens: true });
}
