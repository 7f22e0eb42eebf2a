// A workable plan for a junction, from its lanes, speeds and volumes.
import type { ActuatedSignal, ActuatedSignalInput, Edit, StreetLink } from '@corsim/scenario';
import { bearsLeft, linkRef, movementsOf, nemaPlan } from '@corsim/scenario/internal';
import { PHASE, TRANSITION } from '@corsim/scenario/internal/formats';
import type { Junction } from '../case/junction.js';
import { withoutDefaults } from '../case/without-defaults.js';
import { timedFromVolumes } from '../timing/from-volumes.js';
import { pairsOf, plannedOf, signalledTurnsOf, streetsByRank, warrantedPhasing, widthOf } from './approaches.js';
import { type LeftTurn, opposedOf, withLeftTurn } from './left-turns.js';
import { completePhase } from './phases.js';

export type LeftChoices = (link: StreetLink) => LeftTurn;

export const warrantedLefts =
  (junction: Junction, period: number): LeftChoices =>
  (link) => ({
    phasing: opposedOf(junction, link) ? warrantedPhasing(junction, period, link) : 'permitted',
    lags: false,
  });

/** It runs free. */
export function newActuated(
  junction: Junction,
  period: number,
  leftOf = warrantedLefts(junction, period),
): ActuatedSignal {
  const { scenario, node, approaches } = junction;
  const streets = streetsByRank(junction, period)
    .map((street) => street.filter((link) => signalledTurnsOf(link).length > 0).map((link) => plannedOf(link)))
    .filter((street) => street.length > 0);
  const { phases, rings } = nemaPlan(node, streets, widthOf(junction));
  let signal: ActuatedSignal = {
    ...{ kind: 'actuated', node, approaches: approaches.map(({ link }) => link.upNode) },
    ...{ phases: phases.map(completePhase), ...(rings && { rings }), transition: TRANSITION, external: false },
  };
  for (const { link } of approaches) {
    const opposed = opposedOf(junction, link);
    if (opposed && leftOf(link).phasing !== 'permitted') signal = withLeftTurn(junction, signal, opposed, leftOf(link));
  }
  signal.phases.sort((a, b) => a.id - b.id);
  return timedFromVolumes(scenario, period, signal);
}

/** Without what the defaults would give, so that its file stays short, and a leg that is added later is among its approaches. */
export function lean({ approaches, coordination, ...signal }: ActuatedSignal): ActuatedSignalInput {
  const usual = { yieldPoint: 0, forceOffs: [], permissives: [], inhibitMax: coordination?.splits !== undefined };
  return {
    ...withoutDefaults(signal, { transition: TRANSITION, external: false }),
    phases: signal.phases.map((phase) => withoutDefaults(phase, PHASE)),
    ...(coordination && { coordination: withoutDefaults(coordination, usual) }),
  };
}

/** Makes each left turn give way to the traffic that shares its green, or that has no sign. */
export function opposingEdits(junction: Junction): Edit[] {
  return pairsOf(junction).flatMap((pair) =>
    pair.flatMap((link, side): Edit[] => {
      const other = pair.at(1 - side);
      const turnsAcross = movementsOf(link).some((turn) => bearsLeft(link, turn));
      if (!other || !turnsAcross || link.opposingNode === other.upNode) return [];
      return [{ kind: 'set', path: ['streets', 'links', linkRef(link), 'opposingNode'], value: other.upNode }];
    }),
  );
}
