import type { Payment, TollPlaza, WeighStation } from '@corsim/scenario';
import {
  boothsOf,
  linkKey,
  PAYMENTS,
  paymentsUsed,
  span,
  tollPlans,
  tollService,
  weighingService,
  type Service,
  type TollPlan,
} from '@corsim/scenario/internal';
import { draw, mix, pickWeighted, type Random } from '../random.js';
import { NONE } from '../units.js';
import { Fleet } from '../vehicles/vehicles.js';
import type { World } from '../world.js';
import { NO_ERRAND, type Errand } from './visitor.js';

/** Places in a vehicle's own stream, which its traits and its route never reach. */
const [PAYMENT_DRAW, CALL_DRAW] = [-2, -3];

/** Who stops at a plaza in the present period, and where. */
export interface Errands {
  /** By booth. */
  readonly isOpen: boolean[];
  /** Says whether anything has changed. */
  beginPeriod(period: number): boolean;
  of(vehicle: number): Errand;
  /** The open booths that serve those with this errand, which may be an earlier period's. */
  boothsFor(errand: Errand): readonly number[];
}

export function drawSeconds({ seconds, distribution, deviation }: Service, random: Random): number {
  if (distribution === 'constant') return seconds;
  if (distribution === 'exponential') return random.exponential(seconds);
  // Rounded as in `Random`, so that every JavaScript engine gives the same run.
  const variance = Math.fround(Math.log(1 + (deviation / seconds) ** 2));
  return seconds * Math.fround(Math.exp(Math.sqrt(variance) * random.normal() - variance / 2));
}

export class TollErrands implements Errands {
  isOpen: boolean[] = [];
  /** Those that have a row in the totals. */
  readonly payments: Payment[];
  private readonly plans: TollPlan[];
  /** For cars, and for trucks and buses: each payment's weight and errand. */
  private classes: { weights: number[]; errands: Errand[] }[] = [];

  constructor(
    private readonly world: World,
    private readonly plaza: TollPlaza,
  ) {
    this.plans = tollPlans(plaza, world.scenario.periods);
    this.payments = paymentsUsed(this.plans);
  }

  beginPeriod(period: number): boolean {
    const { plaza, plans } = this;
    const plan = plans[period];
    const booths = boothsOf(plaza);
    this.isOpen = booths.map((_, booth) => !plan.closedBooths.includes(booth + 1));
    this.classes = [plan.shares, plan.truckShares].map((shares, place) => ({
      weights: PAYMENTS.map((payment) => shares[payment] ?? 0),
      errands: PAYMENTS.map((payment) => ({
        booths: [...booths.keys()].filter((booth) => this.isOpen[booth] && booths[booth].includes(payment)),
        way: payment === 'tag' && plaza.openRoadLanes ? 'open' : 'booth',
        service: tollService(plaza, payment, place === 1),
        payment: this.payments.indexOf(payment),
      })),
    }));
    return JSON.stringify(plan) !== JSON.stringify(plans[period - 1]);
  }

  boothsFor({ payment }: Errand): readonly number[] {
    return this.classes[0].errands[PAYMENTS.indexOf(this.payments[payment])].booths;
  }

  /** One draw serves every plaza, so a driver who has a tag at one has it at the next. */
  of(vehicle: number): Errand {
    const { weights, errands } = this.classes[Number(this.world.isHeavy(vehicle))];
    return errands[pickWeighted(weights, 0, weights.length, this.world.vehicles.trait(vehicle, PAYMENT_DRAW))];
  }
}

export class WeighErrands implements Errands {
  isOpen: boolean[] = [];
  private readonly called: Errand;
  private percent: number;

  constructor(
    private readonly world: World,
    private readonly station: WeighStation,
  ) {
    const way = station.whenFull === 'backUp' ? 'booth' : 'either';
    this.called = { booths: span(0, (station.scales ?? 1) - 1), way, service: weighingService(station), payment: NONE };
    this.percent = station.calledPercent ?? 100;
  }

  beginPeriod(period: number): boolean {
    const { weighStations } = this.world.scenario.periods[period];
    const change = weighStations?.find((each) => linkKey(each) === linkKey(this.station));
    this.percent = change?.calledPercent ?? this.percent;
    this.isOpen = this.called.booths.map(() => this.percent > 0);
    return change !== undefined;
  }

  boothsFor(): readonly number[] {
    return this.called.booths;
  }

  of(vehicle: number): Errand {
    const { vehicles, types, links } = this.world;
    if (types.fleetLike[vehicles.fleet[vehicle]] !== Fleet.truck) return NO_ERRAND;
    const unit = draw(mix(vehicles.seed[vehicle], CALL_DRAW), links.indexOf(this.station));
    return 100 * unit < this.percent ? this.called : NO_ERRAND;
  }
}
