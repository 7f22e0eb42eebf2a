import { chunks } from '@corsim/scenario/internal';
import { column } from '@corsim/trf/internal';
import type { TnoNode } from './network.js';
import type { Translation } from './translation.js';

/** Records 50 and 53. A node that traffic only leaves by has none. */
export function translateEntry(translation: Translation, { element, leaving: [link] }: TnoNode): void {
  if (!link) return element.ignore('EntryData');
  let endSeconds = 0;
  translation.byPeriod(element, 'EntryData').forEach((data, period) => {
    const seconds = translation.seconds[period];
    endSeconds += seconds;
    if (!data) return;
    const deck = translation.periods[period][link.model];
    const rows = data.runs('FlowRates', 'StartTime');
    const flows = rows.map((row) => row.number('Flow') ?? 0);
    const starts = translation.minutesOf(rows, period);
    const isRate = data.number('IsFlowRateInVPH') !== 0;
    const lanePercents = data.numbers('LaneDistribution/RelativeVolume');
    deck.add(50, {
      ...link.ref,
      vehiclesPerHour: rows.length === 1 ? flows[0] * (isRate ? 1 : 3600 / seconds) : undefined,
      truckPercent: data.number('PercentageTrucks'),
      carpoolPercent: data.number('PercentageCarpools'),
      hovViolatorPercent: data.number('PercentageHOVViolators'),
      lanePercents: link.model === 'freeways' ? lanePercents : undefined,
    });

    // Record 53 gives a count the time at which it ends.
    const minutes = isRate ? starts : [...starts.slice(1), endSeconds / 60];
    const points = flows.map((value, place) => ({ value, minute: minutes[place] }));
    for (const some of points.length > 1 ? chunks(points, 8) : [])
      deck.add(53, {
        ...link.ref,
        kind: isRate ? 'rates' : 'counts',
        value: column(some, 'value'),
        minute: column(some, 'minute'),
      });
  });
}
