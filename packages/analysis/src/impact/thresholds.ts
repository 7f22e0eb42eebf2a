import { LEVELS, type Level } from '../levels.js';

/** What an agency accepts. `false` turns one off. */
export interface Thresholds {
  /** The worst level of service. */
  level: Level | false;
  /** The most seconds a vehicle by which delay may exceed that of the no-build case. */
  delayIncrease: number | false;
  volumeOverCapacity: number | false;
  /** The most of its storage that a 95th-percentile queue may take. */
  storagePercent: number | false;
}

export type Threshold = keyof Thresholds;

export const USUAL_THRESHOLDS: Thresholds = {
  level: 'D',
  delayIncrease: 10,
  volumeOverCapacity: 1,
  storagePercent: 100,
};

export const THRESHOLDS = Object.keys(USUAL_THRESHOLDS) as Threshold[];

/** @throws RangeError */
export function completeThresholds(given: Partial<Thresholds> = {}): Thresholds {
  const unknown = Object.keys(given).find((name) => !(name in USUAL_THRESHOLDS));
  if (unknown) throw new RangeError(`There is no threshold ${unknown}. They are ${THRESHOLDS.join(', ')}.`);
  const entries = THRESHOLDS.map((name) => {
    const value = given[name] ?? USUAL_THRESHOLDS[name];
    const isValid = name === 'level' ? LEVELS.includes(value as Level) : Number.isFinite(value) && Number(value) >= 0;
    if (value !== false && !isValid)
      throw new RangeError(
        `The threshold ${name} must be false or ${name === 'level' ? 'A to F' : 'a number from 0'}, not ${value}.`,
      );
    return [name, value];
  });
  return Object.fromEntries(entries) as Thresholds;
}

/** What the thresholds are held against. */
interface Judged {
  level?: Level;
  volumeOverCapacity: number;
  delayIncrease?: { change: number; isSignificant: boolean };
  queue?: { percentile95: number; storage: number; isFull: boolean };
}

/** Each figure is judged as it is printed, so that 1.00 is never marked as over 1. */
export function crossedBy(
  { level, volumeOverCapacity, delayIncrease, queue }: Judged,
  limits: Thresholds,
): Threshold[] {
  const isOver = (value: number, digits: number, limit: number | false): boolean =>
    limit !== false && Number(value.toFixed(digits)) > limit;
  const { storagePercent } = limits;
  const crosses: Record<Threshold, boolean | undefined> = {
    level: level && limits.level && LEVELS.indexOf(level) > LEVELS.indexOf(limits.level),
    delayIncrease: delayIncrease?.isSignificant && isOver(delayIncrease.change, 1, limits.delayIncrease),
    volumeOverCapacity: isOver(volumeOverCapacity, 2, limits.volumeOverCapacity),
    // A queue is followed no further than its road, so one that fills it may be any length.
    storagePercent:
      queue &&
      storagePercent !== false &&
      (queue.percentile95 > (queue.storage * storagePercent) / 100 ||
        (queue.isFull && queue.percentile95 <= queue.storage)),
  };
  return THRESHOLDS.filter((name) => crosses[name]);
}
