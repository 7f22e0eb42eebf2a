import type { ActuatedSignal, Scenario } from '@corsim/scenario';
import { nodesRunBy, signalPhasesOf } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';

/** One phase of an actuated signal, over the whole run. */
export interface PhaseFinding {
  /** That of its controller. */
  node: number;
  phase: number;
  greens: Estimate;
  /** Seconds. */
  meanGreen: Estimate;
  gapOuts: Estimate;
  maxOuts: Estimate;
  forceOffs: Estimate;
  skips: Estimate;
  walks: Estimate;
}

/** Each actuated plan, with the place of the period that gives it. */
export const plansOf = ({ periods }: Scenario): { signal: ActuatedSignal; period: number }[] =>
  periods.flatMap(({ controls }, period) =>
    controls.flatMap((signal) => (signal.kind === 'actuated' && signal.phases.length > 0 ? [{ signal, period }] : [])),
  );

const isBeyondDualRing = (signal: ActuatedSignal): boolean =>
  Boolean(signal.rings ?? signal.overlaps ?? signal.coordination?.splits) || nodesRunBy(signal).length > 1;

/** Only for a case in which some signal has rings, splits, overlaps or several nodes. */
export function phaseFindings({ scenario }: Site, runs: Span[]): { phases?: PhaseFinding[] } {
  if (!plansOf(scenario).some(({ signal }) => isBeyondDualRing(signal))) return {};
  const phases = signalPhasesOf(scenario.periods).map((phase, place): PhaseFinding => {
    const mean = facilityReader(runs, 'phase', place);
    return {
      ...phase,
      greens: mean('Greens'),
      meanGreen: mean('GreenTimeAverage', 'Greens'),
      gapOuts: mean('GapOuts'),
      maxOuts: mean('MaxOuts'),
      forceOffs: mean('ForceOffs'),
      skips: mean('Skips'),
      walks: mean('Walks'),
    };
  });
  return { phases };
}
