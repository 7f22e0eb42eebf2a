import { alongTaper, offsetInFan, type PlazaLayout } from '@corsim/scenario/internal';
import { PLAZA } from './fitted.js';
import type { Site } from './site.js';
import type { Visitor } from './visitor.js';

/**
 * Where the path of `own` comes into that of `other`, who is ahead with its rear at `rear`. It is Infinity if they never
 * meet, or have parted by there. Within a taper the distance between two paths changes in step with the taper's width.
 */
export function meetingPoint(layout: PlazaLayout, own: Visitor, other: Visitor, rear: number): number {
  if (own.isServed !== other.isServed) return own.booth === other.booth ? -Infinity : Infinity;
  const [narrow, wide] = [own.narrow - other.narrow, own.wide - other.wide];
  const [before, after] = own.isServed ? [wide, narrow] : [narrow, wide];
  if (before === after) return Math.abs(before) < PLAZA.clearance ? -Infinity : Infinity;
  const crossing = before / (before - after);
  const half = PLAZA.clearance / Math.abs(before - after);
  const [meets, parts] = [crossing - half, crossing + half];
  if (meets >= 1 || parts <= 0) return Infinity;
  const from = own.isServed ? layout.wideTo : layout.start;
  const length = layout.wideFrom - layout.start;
  if (parts < 1 && from + length * alongTaper(parts) <= Math.max(rear, own.position)) return Infinity;
  return meets <= 0 ? -Infinity : from + length * alongTaper(meets);
}

/** Feet between the middles of two vehicles that are just touching, side by side. */
const TOUCHING = 8.5;

/** Whether the front of `own` is within the body of `other`, which is `length` feet long. */
function isWithin(layout: PlazaLayout, own: Visitor, other: Visitor, length: number): boolean {
  const { position } = own;
  if (position > other.position || position <= other.position - length + 1e-4) return false;
  const offsetOf = ({ narrow, wide }: Visitor): number => offsetInFan(layout, narrow, wide, position);
  // The rear of one that has been served is on the path by which it came, and that is not kept.
  if (other.isServed && position < layout.wideFrom) return false;
  return Math.abs(offsetOf(own) - offsetOf(other)) < TOUCHING;
}

export function touch({ layout, world }: Site, one: Visitor, other: Visitor): boolean {
  const { length } = world.vehicles;
  return isWithin(layout, one, other, length[other.vehicle]) || isWithin(layout, other, one, length[one.vehicle]);
}
