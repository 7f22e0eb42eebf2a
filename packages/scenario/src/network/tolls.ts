import { span } from '../lists.js';
import type { Period } from '../model/scenario.js';
import type { Payment, PaymentShares, ServiceTime, TollPlaza, WeighStation } from '../model/tolls.js';
import { linkKey } from './links.js';

export const PAYMENTS: readonly Payment[] = ['cash', 'card', 'coins', 'ticket', 'tag'];

/** Round figures, for 360, 300, 480, 600 and 1,200 cars an hour at a booth. */
const USUAL_SECONDS: Record<Payment, number> = { cash: 10, card: 12, coins: 7.5, ticket: 6, tag: 3 };
const TAG_MPH = 15;
const TRUCK_FACTOR = 2;
const WEIGHING_SECONDS = 30;
const USUAL_VARIATION = 0.4;

export type Service = Required<ServiceTime>;

function complete(given: ServiceTime, usualSeconds: number, usualMph: number): Service {
  const { seconds = usualSeconds, distribution = 'lognormal', rollingMph = usualMph } = given;
  return { seconds, distribution, deviation: given.deviation ?? USUAL_VARIATION * seconds, rollingMph };
}

/** A truck's time varies in the same proportion as a car's. */
export function tollService({ service }: TollPlaza, payment: Payment, isHeavy: boolean): Service {
  const given = service?.[payment] ?? {};
  const car = complete(given, USUAL_SECONDS[payment], payment === 'tag' ? TAG_MPH : 0);
  const seconds = isHeavy ? (given.truckSeconds ?? TRUCK_FACTOR * car.seconds) : car.seconds;
  return { ...car, seconds, deviation: (car.deviation * seconds) / car.seconds };
}

export const weighingService = ({ service = {} }: WeighStation): Service => complete(service, WEIGHING_SECONDS, 0);

/** What each booth takes, from the right. */
export function boothsOf({ booths }: TollPlaza): (readonly Payment[])[] {
  if (typeof booths === 'number') return span(1, booths).map(() => PAYMENTS);
  return booths.flatMap(({ count = 1, takes }) => span(1, count).map(() => takes));
}

/** The ways to pay that a plaza names, by its booths or its open road. */
export function paymentsNamed({ booths, openRoadLanes = 0 }: TollPlaza): Payment[] {
  const named: Payment[] = typeof booths === 'number' ? ['cash'] : booths.flatMap(({ takes }) => takes);
  return PAYMENTS.filter((payment) => named.includes(payment) || (payment === 'tag' && openRoadLanes > 0));
}

/** How a plaza is run in one period. */
export interface TollPlan {
  closedBooths: readonly number[];
  shares: PaymentShares;
  truckShares: PaymentShares;
}

/** One for each period. */
export function tollPlans(plaza: TollPlaza, periods: readonly Period[]): TollPlan[] {
  let closedBooths: readonly number[] = [];
  let { shares = { [paymentsNamed(plaza)[0]]: 100 }, truckShares } = plaza;
  return periods.map(({ tollPlazas }) => {
    const change = tollPlazas?.find((each) => linkKey(each) === linkKey(plaza));
    closedBooths = change?.closedBooths ?? closedBooths;
    shares = change?.shares ?? shares;
    truckShares = change?.truckShares ?? truckShares;
    return { closedBooths, shares, truckShares: truckShares ?? shares };
  });
}

/** The payments that have a share in any of these periods. */
export const paymentsUsed = (plans: readonly TollPlan[]): Payment[] =>
  PAYMENTS.filter((payment) => plans.some(({ shares, truckShares }) => shares[payment] || truckShares[payment]));
