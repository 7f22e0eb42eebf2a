import type { Scenario } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';

/**
 * How a new plan stands to the case as it now is. It is `untested` if the case has changed, but not its controls or its
 * periods, so that the plan still fits. If those have changed, it would undo that work, and is `overtaken`.
 */
export type Standing = 'ready' | 'untested' | 'applied' | 'overtaken';

export function standingOf(now: Scenario, searched: Scenario, timed: Scenario): Standing {
  const controlsOf = ({ periods }: Scenario): unknown => periods.map(({ controls }) => controls);
  if (isEqual(controlsOf(now), controlsOf(timed))) return 'applied';
  if (!isEqual(controlsOf(now), controlsOf(searched))) return 'overtaken';
  return isEqual(now, searched) ? 'ready' : 'untested';
}
