import { conversionOf } from '@corsim/outproc';

const FEET = [10, 20, 50, 100, 200, 500, 1000, 2640, 5280, 10_560, 26_400, 52_800, 105_600, 264_000];
const METRES = [2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000];
const MOST_PIXELS = 140;

/** A round distance for so many pixels to the foot. */
export function scaleBar(scale: number, isMetric: boolean): { feet: number; text: string } {
  const [lengths, unit] = isMetric ? [METRES, 1 / conversionOf('ft', 'metric').convert(1)] : [FEET, 1];
  const length = lengths.findLast((each) => each * unit * scale <= MOST_PIXELS) ?? lengths[0];
  const [short, long] = isMetric ? [`${length} m`, `${length / 1000} km`] : [`${length} ft`, `${length / 5280} mi`];
  return { feet: length * unit, text: length < (isMetric ? 1000 : 2640) ? short : long };
}
