import { buildNetwork, type Network, type Plan, planOf, salvagePlan } from '@corsim/geometry';
import { Groundwork, rebuildNetwork } from '@corsim/geometry/internal';
import type { Scenario } from '@corsim/scenario';
import { isEqual } from '@corsim/scenario/internal/formats';
import { Scene } from '../../map/scene.js';
import type { Working } from '../state.js';

const groundwork = new Groundwork();
let latest: { plan: Plan; network: Network } | undefined;

/** An edit of demand or control leaves the roads as they are. */
function networkOf(plan: Plan): Network {
  if (!latest || !isEqual(latest.plan, plan)) latest = { plan, network: rebuildNetwork(plan, groundwork) };
  return latest.network;
}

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
  networkOf({ streets: streets.links, freeways: freeways.links, drawing, nodes });

/** As much of a case as can be drawn. */
export function sceneOf({ scenario, canRun }: Working, before?: Scene): Scene {
  return firstOf(
    canRun,
    () => new Scene(networkOf(planOf(scenario)), scenario, { mayHaveErrors: !canRun, before }),
    () => new Scene(bareNetwork(scenario), undefined, { mayHaveErrors: true, before }),
    () => before ?? new Scene(buildNetwork(salvagePlan())),
  );
}
