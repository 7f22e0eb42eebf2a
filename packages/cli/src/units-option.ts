import type { Conversion, Units } from '@corsim/outproc';
import { Option } from 'commander';

export interface UnitsOptions {
  units?: Units;
}

/** How a value in each of our own units is shown. */
export type Converter = (unit: string) => Conversion;

/** A plain run does not load the conversions. */
export async function converterFor(units: Units = 'us'): Promise<Converter> {
  if (units === 'us') return (unit) => ({ unit, convert: (value) => value });
  const { conversionOf } = await import('@corsim/outproc');
  return (unit) => conversionOf(unit, units);
}

const SYSTEMS: Units[] = ['us', 'metric'];

/** @param kept What has US units all the same. */
export const unitsOption = (kept = 'cases'): Option =>
  new Option('--units <system>', `of summaries, tables and pages; ${kept} and --json keep US units`).choices(SYSTEMS);
