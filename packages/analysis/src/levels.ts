export const LEVELS = ['A', 'B', 'C', 'D', 'E', 'F'] as const;

export type Level = (typeof LEVELS)[number];

/**
 * The most that each of A to E allows, after the Highway Capacity Manual, 6th edition: control delay in s/veh at
 * intersections, and density in pc/mi/ln on freeways. At a merge or a diverge the manual ends E only where demand
 * exceeds capacity. A simulation shows that as a queue, so E ends at the density of a basic segment at capacity.
 */
const LEVEL_LIMITS = {
  signal: [10, 20, 35, 55, 80],
  sign: [10, 15, 25, 35, 50],
  basic: [11, 18, 26, 35, 45],
  merge: [10, 20, 28, 35, 45],
  diverge: [10, 20, 28, 35, 45],
  weaving: [10, 20, 28, 35, 43],
} as const;

export type Facility = keyof typeof LEVEL_LIMITS;

export const HCM_EDITIONS = ['6', '7.1'] as const;

export type HcmEdition = (typeof HCM_EDITIONS)[number];

/** Edition 7.1 has one scale for merges, diverges and weaves, and leaves the other facilities as they were. */
const RAMP_LIMITS_7_1 = [11, 18, 25, 30, 35];

export function limitsOf(facility: Facility, edition: HcmEdition): readonly number[] {
  const hasRamps = facility === 'merge' || facility === 'diverge' || facility === 'weaving';
  return edition === '7.1' && hasRamps ? RAMP_LIMITS_7_1 : LEVEL_LIMITS[facility];
}

/** The value is first rounded to a tenth, as it is printed, so that 35.0 s is never shown beside a D. */
export function levelOf(facility: Facility, value: number, edition: HcmEdition = '6'): Level | undefined {
  const rounded = Number(value.toFixed(1));
  return Number.isNaN(value)
    ? undefined
    : LEVELS[limitsOf(facility, edition).filter((limit) => rounded > limit).length];
}

export const isPoorLevel = (level: Level | undefined): boolean => level === 'E' || level === 'F';
