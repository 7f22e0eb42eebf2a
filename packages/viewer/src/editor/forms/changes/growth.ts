// Growth of the demand of all periods, or of one alone.
import type { Edit, Scenario, ScenarioInput } from '@corsim/scenario';
import { ByLink, copyOf, isSameLink, linkRef } from '@corsim/scenario/internal';
import { differencesAt, entryRates, timesOf, withTrips } from '@corsim/scenario/internal/formats';
import type { Working } from '../../state.js';
import { withEdits } from '../../working/edited.js';
import type { Members } from '../spots/spot.js';
import { carried, identityOf } from './carrying.js';
import type { Change } from './rewrite.js';

export interface GrowthRate {
  percentPerYear: number;
  years: number;
}

export const percentOf = ({ percentPerYear, years }: GrowthRate): number =>
  100 * ((1 + percentPerYear / 100) ** years - 1);

/** Has a period give the flows that it had from others, with any ramp between them. */
function stateEntries({ periods }: ScenarioInput, scenario: Scenario, place: number): void {
  const earlier = ByLink.of(periods.slice(0, place).flatMap(({ entries = [] }) => entries));
  for (const entry of earlier.values()) {
    if (periods[place].entries?.some((own) => isSameLink(own, entry))) continue;
    const rate = entryRates(scenario.periods, linkRef(entry))[place];
    const flow = withTrips(undefined, rate, timesOf(scenario.periods)[place], 0);
    (periods[place].entries ??= []).push(copyOf({ ...entry, ...flow }));
  }
}

/** The same for its sources, sinks and trips. */
function stateOthers({ periods }: ScenarioInput, scenario: Scenario, place: number): void {
  const [period, earlier] = [periods[place], periods.slice(0, place)];
  const { start } = timesOf(scenario.periods)[place];
  const sources = new Map(
    earlier.flatMap(({ sources = [] }) => sources).map((each) => [identityOf('sources', each), each]),
  );
  for (const own of period.sources ?? []) sources.delete(identityOf('sources', own));
  for (const source of sources.values())
    (period.sources ??= []).push(
      carried(copyOf(source) as unknown as Members, start, start) as unknown as typeof source,
    );
  const trips = earlier.findLast(({ streetTrips }) => streetTrips?.length)?.streetTrips;
  if (trips && !period.streetTrips?.length) period.streetTrips = copyOf(trips);
}

/** Of every period, unless `place` names one. The others then keep their traffic. */
export function growDemand({ input, scenario }: Working, rate: GrowthRate, place?: number): Change {
  const growth: Edit = { kind: 'growth', ...rate };
  const percent = percentOf(rate);
  const grown = `has ${percent > 0 ? 'grown' : 'fallen'} by ${Math.abs(percent).toFixed(1)}%`;
  if (place === undefined) {
    const where = input.periods.length > 1 ? ', in every period' : '';
    return { label: 'Grow demand', edits: [growth], remarks: [`All demand ${grown}${where}.`] };
  }
  const copy = copyOf(input);
  for (const each of [place - 1, place, place + 1].filter((at) => at in copy.periods)) {
    stateEntries(copy, scenario, each);
    if (each >= place) stateOthers(copy, scenario, each);
  }
  const all = withEdits(copy, [growth]);
  if ('faults' in all) return { refusal: all.faults[0].message };
  copy.periods[place] = all.periods[place];
  return {
    label: `Grow the demand of period ${place + 1}`,
    edits: differencesAt([], input, copy),
    remarks: [`The demand of period ${place + 1} ${grown}. The other periods keep theirs.`],
  };
}
