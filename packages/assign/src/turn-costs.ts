import type { Assignment } from '@corsim/scenario';
import { createImpedance, type Impedance } from './impedance.js';

/** The times of the turns, and the objective whose gradient is the cost that trips are routed on. */
export class TurnCosts {
  private readonly impedance: Impedance;
  private readonly isSystem: boolean;
  private readonly routing: (x: number) => number;

  constructor(
    readonly freeFlowSeconds: Float64Array,
    readonly capacities: Float64Array,
    settings: Assignment,
  ) {
    this.impedance = createImpedance(settings);
    this.isSystem = settings.optimum === 'system';
    this.routing = this.isSystem ? this.impedance.marginal : this.impedance.time;
  }

  seconds(turn: number, volume: number): number {
    return this.freeFlowSeconds[turn] * this.impedance.time(volume / this.capacities[turn]);
  }

  /** The time for a user equilibrium, and the marginal time for a system optimum. */
  cost(turn: number, volume: number): number {
    return this.freeFlowSeconds[turn] * this.routing(volume / this.capacities[turn]);
  }

  /** The rise in cost for one more vehicle an hour. */
  slope(turn: number, volume: number): number {
    const nudge = 1e-3;
    return (this.cost(turn, volume + nudge) - this.cost(turn, volume)) / nudge;
  }

  /** Vehicle-hours an hour: Beckmann's sum of integrals, or the total travel time. */
  objective(volumes: Float64Array): number {
    const { freeFlowSeconds, capacities, impedance } = this;
    let sum = 0;
    volumes.forEach((volume, turn) => {
      sum += this.isSystem
        ? volume * this.seconds(turn, volume)
        : freeFlowSeconds[turn] * capacities[turn] * impedance.integral(volume / capacities[turn]);
    });
    return sum / 3600;
  }
}
