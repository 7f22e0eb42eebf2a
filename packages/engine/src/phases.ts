import type { Whole, World } from '@corsim/core/internal';
import type { FreewayModel } from '@corsim/fresim';
import type { StreetModel } from '@corsim/netsim';
import type { FrameRows } from './frame-rows.js';

/** The phases of a step that work on every vehicle. The build compiles each method, and all that it calls, as the kernel. */
export class Phases {
  constructor(
    readonly world: World,
    readonly streets: StreetModel,
    readonly freeways: FreewayModel,
    readonly frameRows: FrameRows,
  ) {}

  actuate(): void {
    this.streets.actuate();
  }

  showSignal(link: Whole, packed: Whole, amberSeconds: number): void {
    this.streets.show(link, packed, amberSeconds);
  }

  changeLanes(): void {
    this.streets.changeLanes();
    this.freeways.changeLanes();
  }

  move(): void {
    if (this.world.platoons.areAny) this.world.platoons.arrange();
    this.streets.move();
    this.freeways.move();
  }

  /** These three need room among the vehicles for all that may enter. */
  enterStreets(): void {
    this.streets.enterReserved();
  }

  enterFreeways(): void {
    this.freeways.enterReserved();
  }

  exchangeAtSources(): void {
    this.streets.exchangeReserved();
  }

  detect(): void {
    this.world.detectors.detect();
  }

  measureFuel(): void {
    this.world.fuel.measure();
  }

  earliestStop(): number {
    return this.world.vehicles.earliestStop();
  }

  fillFrameRows(end: Whole): void {
    this.frameRows.addLanes(end);
  }
}
