import { Option } from 'commander';
/** A plain run does not load the conversions. */
export async function converterFor(units = 'us') {
  if (units === 'us') return (unit) => ({ unit, convert: (value) => value });
  const { conversionOf } = await import('@corsim/outproc');
  return (unit) => conversionOf(unit, units);
}
const SYSTEMS = ['us', 'metric'];
/** @param kept What has US units all the same. */
export const unitsOption = (kept = 'cases') =>
  new Option('--units <system>', `of summaries, tables and pages; ${kept} and --json keep US units`).choices(SYSTEMS);
