import type { World } from '@corsim/core/internal';
import type { Model } from '@corsim/txd';
import { EquilibriumTest } from './equilibrium.js';
import { SimulationError } from './errors.js';

/** Decides when the network has filled. */
export class WarmUp {
  readonly maxSeconds: number;
  private readonly tests = new Map<Model, EquilibriumTest>();

  constructor(private readonly world: World) {
    const { run, streets, freeways } = world.scenario;
    this.maxSeconds = run.warmUp.mode === 'none' ? 0 : run.warmUp.maxSeconds;
    if (streets.links.length > 0) this.tests.set('street', new EquilibriumTest());
    if (freeways.links.length > 0) this.tests.set('freeway', new EquilibriumTest());
  }

  /** To be asked at the end of each second of the warm-up. */
  isOver(): boolean {
    const { clock, content, notify, scenario } = this.world;
    const { intervalSeconds, warmUp, syncClock } = scenario.run;
    if (clock.time % intervalSeconds === 0) {
      for (const [model, test] of this.tests) {
        if (!test.isSettled)
          notify({
            kind: 'warmUpInterval',
            interval: clock.time / intervalSeconds,
            model,
            ...test.observe(content[model]),
          });
      }
    }
    const equilibrium = [...this.tests.values()].every((test) => test.isSettled);
    // Signals that are tied to the time of day need to know beforehand how long the warm-up will be.
    const mayEndEarly = warmUp.mode === 'untilEquilibrium' && syncClock === undefined;
    if (clock.time < this.maxSeconds && !(equilibrium && mayEndEarly)) return false;
    notify({ kind: 'warmUpEnded', equilibrium });
    if (equilibrium || !warmUp.requireEquilibrium) return true;
    throw new SimulationError(
      `The network did not reach equilibrium in the ${this.maxSeconds} s allowed for the warm-up. Allow more time, or do not require equilibrium.`,
    );
  }
}
