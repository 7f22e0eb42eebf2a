/** Gallons of fuel, and grams of HC, CO and NOx, in a second. */
export type Rates = [gallons: number, hc: number, co: number, nox: number];

export interface RateSet {
  name: string;
  co2GramsPerGallon: number;
  /** For a performance index from 1, a speed in ft/s and an acceleration in ft/s². */
  rates(performanceIndex: number, speed: number, acceleration: number): Rates;
}
