import type { World } from '@corsim/core/internal';
import { createStrategy, type MeteringStrategy } from '@corsim/metering';
import type { RampMeter } from '@corsim/scenario';
import { MeterTotal, type Frame } from '@corsim/txd';
import type { FreewayNetwork } from '../network/network.js';
import type { FreewayDetectors } from './freeway-detectors.js';
import { Meter } from './meter.js';
import type { Zones } from './zones.js';

/** All ramp meters. */
export class Meters {
  readonly descriptions: { node: number; link: number }[];
  readonly totals: Float64Array;
  /** By link: the meter at its end. */
  private readonly byLink: (Meter | undefined)[];
  readonly isMetered: Uint8Array;
  private readonly all: Meter[];

  /** `ownStrategies`, by node, take the place of those in the scenario. */
  constructor(
    private readonly world: World,
    private readonly network: FreewayNetwork,
    zones: Zones,
    private readonly detectors: FreewayDetectors,
    private readonly ownStrategies: Readonly<Record<number, MeteringStrategy>>,
  ) {
    const nodes = new Set(world.scenario.periods.flatMap((period) => period.meters.map(({ node }) => node)));
    for (const node of Object.keys(ownStrategies)) {
      if (!nodes.has(Number(node)))
        throw new RangeError(`A metering strategy was given for node ${node}, which has no meter.`);
    }
    const ramps = network.links.filter((link) => network.input(link).kind === 'ramp');
    this.descriptions = [...nodes].flatMap((node) =>
      ramps.filter((link) => network.input(link).downNode === node).map((link) => ({ node, link })),
    );
    this.totals = new Float64Array(this.descriptions.length * MeterTotal.width);
    this.byLink = world.links.shapes.map(() => undefined);
    this.all = this.descriptions.map(({ link }, row) => {
      const totals = this.totals.subarray(row * MeterTotal.width, (row + 1) * MeterTotal.width);
      return (this.byLink[link] = new Meter(world, network, zones, link, network.input(link).startupDelay, totals));
    });
    this.isMetered = Uint8Array.from(this.byLink, (meter) => Number(meter !== undefined));
  }

  update(changes: readonly RampMeter[]): void {
    for (const settings of changes) {
      const coded =
        settings.external || settings.strategy.kind === 'external' ? undefined : createStrategy(settings.strategy);
      const strategy = this.ownStrategies[settings.node] ?? coded;
      const sensors = settings.detectors.flatMap((detector) => this.detectors.sensorAt(detector) ?? []);
      this.at(settings.node)?.pending.push({
        settings,
        strategy,
        sensors,
      });
    }
  }

  at(node: number): Meter | undefined {
    return this.all[this.descriptions.findIndex((meter) => meter.node === node)];
  }

  /** Whether the next meter from `lane` on stops a vehicle. There has to be one. */
  holds(vehicle: number, lane: number): boolean {
    for (let link = this.world.lanes.link[lane]; ; link = this.network.next[link]) {
      const meter = this.byLink[link];
      if (meter) return meter.holds(vehicle);
    }
  }

  /** Counts a vehicle that leaves the end of a lane of a metered link. */
  pass(lane: number): void {
    this.byLink[this.world.lanes.link[lane]]?.pass(lane);
  }

  states(): Frame['meters'] {
    return this.all.map(({ link, isGreen }) => ({ link, isGreen }));
  }

  advance(): void {
    for (const meter of this.all) meter.advance();
  }
}
