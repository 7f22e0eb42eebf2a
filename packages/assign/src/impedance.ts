import type { Assignment } from '@corsim/scenario';

/** Functions of the volume-to-capacity ratio x, in multiples of the free-flow time. */
export interface Impedance {
  time(x: number): number;
  /** time + x · d(time)/dx: what one more vehicle costs everybody. */
  marginal(x: number): number;
  /** Of time, from 0 to x. */
  integral(x: number): number;
}

export function createImpedance({ impedance, a, b, serviceSaturationPercent }: Assignment): Impedance {
  return impedance === 'bpr' ? bpr(a, b) : davidson(a, b, serviceSaturationPercent / 100);
}

/** Bureau of Public Roads: 1 + a·x^b. */
function bpr(a: number, b: number): Impedance {
  // The usual power is worth its own case: `**` takes most of a line search's time.
  const power = b === 4 ? (x: number): number => x * x * (x * x) : (x: number): number => x ** b;
  return {
    time: (x) => 1 + a * power(x),
    marginal: (x) => 1 + a * (b + 1) * power(x),
    integral: (x) => x * (1 + (a * power(x)) / (b + 1)),
  };
}

/** Modified Davidson: 1 + a·s/(1 - s), where s is volume over saturation rate, and its tangent beyond s = b. */
function davidson(a: number, b: number, capacityOverSaturation: number): Impedance {
  const slope = (s: number): number => a / (1 - Math.min(s, b)) ** 2;
  const time = (s: number): number => {
    const curved = Math.min(s, b);
    return 1 + (a * curved) / (1 - curved) + slope(s) * (s - curved);
  };
  const integral = (s: number): number => {
    const curved = Math.min(s, b);
    return curved - a * (Math.log1p(-curved) + curved) + ((time(curved) + time(s)) / 2) * (s - curved);
  };
  const k = capacityOverSaturation;
  return {
    time: (x) => time(k * x),
    marginal: (x) => time(k * x) + k * x * slope(k * x),
    integral: (x) => (k > 0 ? integral(k * x) / k : x),
  };
}
