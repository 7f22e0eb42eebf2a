import { DRIVER_TYPES, FEET_PER_SECOND_PER_MPH, TYPE_ROWS, typeRow, type World } from '@corsim/core/internal';
import type { FreewayBehaviour, FreewayLink } from '@corsim/scenario';
import type { FreewayNetwork } from '../network/network.js';
import { FREEWAY_DRIVING, type FreewayDriving } from './ways.js';

/** On a curve of radius R ft, superelevation e and side friction f, nobody wants more than √(15·R·(e + f)) mph. */
function linkMph(link: FreewayLink, { friction }: FreewayBehaviour): number {
  if (link.curveRadius === 0) return link.freeFlowMph;
  return Math.min(
    link.freeFlowMph,
    Math.sqrt(15 * link.curveRadius * (link.superelevationPercent / 100 + friction[link.pavement])),
  );
}

/** How each type of driver and vehicle behaves on each link. */
export class Drivers {
  readonly behaviour: FreewayBehaviour;
  readonly driving: FreewayDriving;
  readonly stepsPerSecond: number;
  /** The share of an acceleration that is left in the step in which it begins. */
  readonly firstAcceleration: number;
  /** By `link * DRIVER_TYPES + driver`. */
  readonly desiredSpeed: Float64Array;
  readonly sensitivity: Float64Array;
  /** By vehicle type row. */
  readonly jerkLimit = new Float64Array(TYPE_ROWS);
  readonly normalDeceleration = new Float64Array(TYPE_ROWS);
  readonly emergencyDeceleration = new Float64Array(TYPE_ROWS);
  /** Turns a leader's speed into the speed from which this type would need the same distance to stop. */
  readonly leaderSpeedFactor = new Float64Array(TYPE_ROWS);

  constructor({ scenario, links, clock }: World, network: FreewayNetwork) {
    const behaviour = (this.behaviour = scenario.freeways.behaviour);
    this.driving = { ...FREEWAY_DRIVING[scenario.run.driving ?? 'corsim'] };
    this.stepsPerSecond = 1 / clock.stepSeconds;
    this.firstAcceleration = Math.max(0.1, 1 - behaviour.accelerationLag);
    this.desiredSpeed = new Float64Array(links.count * DRIVER_TYPES);
    this.sensitivity = this.desiredSpeed.slice();
    for (const link of network.links) {
      const input = network.input(link);
      for (let driver = 0; driver < DRIVER_TYPES; driver++) {
        const mph = (linkMph(input, behaviour) * behaviour.freeFlowPercents[driver]) / 100;
        this.desiredSpeed[link * DRIVER_TYPES + driver] = Math.max(1, mph * FEET_PER_SECOND_PER_MPH);
        this.sensitivity[link * DRIVER_TYPES + driver] =
          (behaviour.sensitivities[driver] * input.sensitivityPercent) / 100;
      }
    }
    for (const type of scenario.freeways.vehicleTypes) {
      const row = typeRow('freeway', type.id);
      this.jerkLimit[row] = type.jerkLimit;
      this.normalDeceleration[row] = type.normalDeceleration;
      this.emergencyDeceleration[row] = type.emergencyDeceleration;
      this.leaderSpeedFactor[row] = Math.sqrt(type.emergencyDeceleration / behaviour.leaderDeceleration);
    }
  }
}
