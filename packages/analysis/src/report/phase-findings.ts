import type { ActuatedSignal, Scenario } from '@corsim/scenario';
import { nodesRunBy, signalPhasesOf } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { FacilityName, Span } from '../span.js';
import { over } from '../surveyed.js';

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
    const read = (span: Span, name: FacilityName<'phase'>): number => span.facility('phase', place, name);
    const mean = (name: FacilityName<'phase'>): Estimate => over(runs, (span) => read(span, name));
    return {
      ...phase,
      greens: mean('Greens'),
      // A run in which the phase never came has no mean, and is left out.
      meanGreen: over(runs, (span) => (read(span, 'Greens') > 0 ? read(span, 'GreenTimeAverage') : NaN)),
      gapOuts: mean('GapOuts'),
      maxOuts: mean('MaxOuts'),
      forceOffs: mean('ForceOffs'),
      skips: mean('Skips'),
      walks: mean('Walks'),
    };
  });
  return { phases };
}
