/** Marks a field that the engine's kernel may keep as a 32-bit integer. */
export type Whole = number;

/** No vehicle, lane or link. */
export const NONE = -1;

export const FEET_PER_SECOND_PER_MPH = 5280 / 3600;

/** Feet between standing vehicles. */
export const JAM_GAP = 3;

/** ft/s below which a vehicle counts as standing, when the length of a standstill is measured. */
export const RESTING_SPEED = 1;

/** Feet by which a vehicle that comes to rest may close up to its place, beyond what its speed explains. */
export const CLOSING_UP = 8;

/** Feet by which rounding may carry a vehicle past the point at which it stops. */
export const ROUNDING = 1e-6;

export const DRIVER_TYPES = 10;

/** Seconds after midnight of a time written HH:MM. */
export function clockSeconds(clock: string): number {
  const [hours, minutes] = clock.split(':').map(Number);
  return hours * 3600 + minutes * 60;
}
