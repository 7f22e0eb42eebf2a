import { buildNetwork, type Network, planOf, salvagePlan } from '@corsim/geometry';
import { CentreLines, rebuildNetwork } from '@corsim/geometry/internal';
import type { Scenario } from '@corsim/scenario';
import { Scene } from '../../map/scene.js';
import type { Working } from '../state.js';

const lines = new CentreLines();

/** The first of the ways that works. Drawing relies on what the checks ensure, so with errors it may fail. */
function firstOf<T>(canRun: boolean, ...ways: (() => T)[]): T {
  for (const way of ways.slice(0, -1)) {
    try {
      return way();
    } catch (error) {
      if (canRun) throw error;
    }
  }
  return ways[ways.length - 1]();
}

const bareNetwork = ({ streets, freeways, drawing, nodes }: Scenario): Network =>
  rebuildNetwork({ streets: streets.links, freeways: freeways.links, drawing, nodes }, lines);

/** As much of a case as can be drawn. */
export function sceneOf({ scenario, canRun }: Working, before?: Scene): Scene {
  return firstOf(
    canRun,
    () => new Scene(rebuildNetwork(planOf(scenario), lines), scenario, { mayHaveErrors: !canRun, before }),
    () => new Scene(bareNetwork(scenario), undefined, { mayHaveErrors: true, before }),
    () => before ?? new Scene(buildNetwork(salvagePlan())),
  );
}
