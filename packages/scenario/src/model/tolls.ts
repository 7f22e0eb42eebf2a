import type { LinkRef } from './common.js';
import type { Amount, Percent, Positive } from './quantities.js';

/** Only `tag` is taken on the open road. */
export type Payment = 'cash' | 'card' | 'coins' | 'ticket' | 'tag';

/** Weights, which need not add up to 100. A payment that is left out has none. */
export type PaymentShares = Partial<Record<Payment, Amount>>;

/**
 * Booths count from 1 on the right.
 * @asType integer
 * @minimum 1
 * @maximum 40
 */
type BoothNumber = number;

/** The time for which one vehicle has a booth or a scale. It includes moving up, so one serves 3,600 / `seconds` an hour. */
export interface ServiceTime {
  /** For one vehicle, with its moving up. @title Mean time */
  seconds?: Positive;
  /** How the times vary. @default lognormal */
  distribution?: 'constant' | 'exponential' | 'lognormal';
  /** The standard deviation of a lognormal time, in seconds; 40% of the mean if absent. */
  deviation?: Amount;
  /**
   * The speed at which drivers roll through when they need not wait; 0 where they stop.
   * @title Rolling speed
   * @unit mph
   * @maximum 30
   */
  rollingMph?: Amount;
}

export interface TollService extends ServiceTime {
  /** The mean for a truck or a bus; twice `seconds` if absent. @title Mean for trucks */
  truckSeconds?: Positive;
}

/** Booths of one kind, side by side. */
export interface BoothGroup {
  /** How many lie side by side. @title Booths @default 1 */
  count?: BoothNumber;
  /**
   * The payments that they take.
   * @minItems 1
   */
  takes: Payment[];
}

/** Where a toll plaza or a weigh station lies on its link, which may be a street, a freeway or a ramp. */
export interface PlazaSite extends LinkRef {
  /** What reports call it. */
  name?: string;
  /** Of the booths or scales, from the upstream node. If absent, the whole is in the middle of the link. */
  position?: Amount;
  /**
   * The room for a queue before each booth or scale, at the plaza's full width.
   * @minimum 80
   */
  storageLength?: Amount;
  /**
   * Of the fan out, and of the fan in. If absent it follows from the road's speed and the plaza's width.
   * @minimum 100
   */
  taperLength?: Amount;
  /**
   * Of the acceleration lane, where those who leave have to merge with traffic that did not stop.
   * @minimum 100
   */
  mergeLength?: Amount;
  /**
   * The speed along the storage.
   * @title Speed
   * @unit mph
   * @default 25
   * @minimum 5
   * @maximum 60
   */
  mph?: Amount;
  /**
   * How far before the fan drivers make for their lanes.
   * @default 2500
   * @minimum 200
   */
  signDistance?: Amount;
}

export interface TollPlaza extends PlazaSite {
  /**
   * A number of booths that each take every payment, or the booths from the right.
   * @ordered
   * @item Group of booths
   * @example 4
   */
  booths: BoothNumber | BoothGroups;
  /**
   * The road's leftmost lanes, which go on past the booths for drivers with a tag.
   * @title Open-road lanes
   * @default 0
   * @asType integer
   * @minimum 0
   * @maximum 11
   */
  openRoadLanes?: number;
  /**
   * Weights of the payments. It may be left out where there is only one way to pay, which is cash unless a booth names
   * another.
   * @title Ways of paying
   * @unit weight
   */
  shares?: PaymentShares;
  /** Of trucks and buses; `shares` if absent. @title Trucks' ways of paying @unit weight */
  truckShares?: PaymentShares;
  /** How long each payment takes. @title Service times */
  service?: Partial<Record<Payment, TollService>>;
  /**
   * A driver joins the queue that will be served soonest, or else the one with the fewest vehicles.
   * @default quickest
   */
  queueChoice?: 'quickest' | 'shortest';
}

/**
 * @minItems 1
 * @maxItems 40
 */
type BoothGroups = BoothGroup[];

export interface WeighStation extends PlazaSite {
  /** The share of the trucks that are called in. @title Trucks called @default 100 */
  calledPercent?: Percent;
  /**
   * How many lie side by side.
   * @default 1
   * @asType integer
   * @minimum 1
   * @maximum 4
   */
  scales?: number;
  /** How long a truck takes on a scale. @title Service time */
  service?: ServiceTime;
  /** Whether trucks are waved past a full station, or queue for it on the road. @default close */
  whenFull?: 'close' | 'backUp';
}

/** A change to the toll plaza on a link. What is left out stays as it was. */
export interface TollOperation extends LinkRef {
  /** By number, from 1 on the right. All others are open. @item Booth */
  closedBooths?: BoothNumber[];
  /** New weights of the payments. @title Ways of paying @unit weight */
  shares?: PaymentShares;
  /** New weights of the payments of trucks and buses. @title Trucks' ways of paying @unit weight */
  truckShares?: PaymentShares;
}

/** A change to the weigh station on a link. */
export interface WeighOperation extends LinkRef {
  /** The share of the trucks that are called in; 0 closes it. @title Trucks called @example 100 */
  calledPercent: Percent;
}
