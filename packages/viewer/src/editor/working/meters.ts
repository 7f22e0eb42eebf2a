import type { PeriodInput } from '@corsim/scenario';
import { cloned } from '@corsim/scenario/internal/formats';
import { FORM_SCHEMA } from '@corsim/scenario/internal/forms';

export type MeterInput = NonNullable<PeriodInput['meters']>[number];

export const FIXED_RATE_REMARK = 'A ramp meter has lost its last detector, and now runs at a fixed rate.';

const METER = FORM_SCHEMA.properties!['periods'].items!.properties!['meters'].items!;

/** A meter that answers traffic cannot do without detectors, so it goes back to the rate of a new one. Gives whether it did. */
export function fixRateIfBlind(meter: MeterInput): boolean {
  if (meter.detectors?.length || meter.strategy.kind === 'clockTime' || meter.strategy.kind === 'external')
    return false;
  meter.strategy = cloned(METER.properties!['strategy'].example) as MeterInput['strategy'];
  return true;
}
