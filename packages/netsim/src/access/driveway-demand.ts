import { FlowSchedule, Headways, mix, type World } from '@corsim/core/internal';
import type { TimedValue } from '@corsim/scenario';

/** Sums of decimal fractions are not exact. */
const ROUNDING = 1e-6;

/** When a driveway's vehicles fall due. As at an entry, the headways are scaled so that a period's total does not depend on the seed. */
export class DrivewayDemand {
  private flow = new FlowSchedule([]);
  private readonly headways: Headways;
  /** Vehicles of flow since the last fell due, positive out of the driveway, and those at which the next will. */
  private demand = 0;
  private headway = Infinity;
  private vehicles = 1;
  private spans = 0;
  private period = 0;
  private wasWarmingUp = true;

  constructor(
    private readonly world: World,
    private readonly seed: number,
  ) {
    this.headways = new Headways(world.scenario.run.entryHeadways);
  }

  /** Without points, the flow stays as it was. */
  beginPeriod(period: number, points?: readonly TimedValue[]): void {
    const { clock, scenario } = this.world;
    if (points) this.flow = new FlowSchedule(points);
    const total = this.flow.vehiclesBetween(clock.runTime, clock.runTime + scenario.periods[period].seconds);
    this.vehicles = Math.max(1, Math.round(Math.abs(total)));
    this.period = period;
    this.demand = this.spans = 0;
    this.headway = this.beginSpan();
  }

  /** The vehicles that fall due in this step: to come out if positive, and to turn in if negative. */
  advance(): number {
    const { warmingUp, runTime } = this.world.clock;
    if (this.wasWarmingUp && !warmingUp) this.beginPeriod(0);
    this.wasWarmingUp = warmingUp;
    this.demand += this.flow.at(runTime) / 3600;
    let due = 0;
    while (this.demand !== 0 && Math.abs(this.demand) >= this.headway - ROUNDING) {
      due += Math.sign(this.demand);
      this.demand -= Math.sign(this.demand) * this.headway;
      this.headway = this.headways.next();
      if (this.headway === Infinity) this.headway = this.beginSpan();
    }
    return due;
  }

  /** Gives its first headway. */
  private beginSpan(): number {
    const stream = this.world.clock.warmingUp ? -1 : this.period;
    this.headways.beginSpan(this.vehicles, mix(mix(this.seed, stream), this.spans++));
    return this.headways.next();
  }
}
