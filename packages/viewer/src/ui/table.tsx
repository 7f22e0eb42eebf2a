import { labelOf } from '@corsim/geometry';
import { useSignal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatNumber, wordsOf } from '../results/format.js';
import { kindOf, linkCsv } from '../results/link-table.js';
import { readingsOf, type Reading } from '../results/readings.js';
import { MEASURES, volumeIn } from '../results/spans.js';
import { stemOf } from '../state/companions.js';
import type { OpenCase } from '../state/case.js';
import {
  chosenSpan,
  measure,
  reveal,
  selectedRoad,
  shownDriving,
  shownSpan,
  shownTimes,
  startClock,
} from '../state/state.js';
import { SpanChoice } from './display.js';
import { save } from './files.js';
import { IconButton } from './widgets.js';

const USUAL = [
  'SpeedAverage',
  'DelayTravelPerVehicle',
  'DelayControlPerVehicle',
  'DensityPerLane',
  'TravelDistanceTotal',
  'TurnsMissed',
  'ExitsMissed',
];
const MOST_ROWS = 300;

/** Traffic that stands has waited longer than any that got through, and a link without a value comes last. */
const sizeOf = (reading: Reading): number => (reading === 'standing' ? Number.MAX_VALUE : (reading ?? NaN));
const compare = (a: number, b: number, sign: number): number =>
  Number(isNaN(a)) - Number(isNaN(b)) || sign * (a - b) || 0;

export function Table({ open }: { open: OpenCase }): JSX.Element {
  const order = useSignal({ column: 0, sign: 1 });
  const [span, isCumulative] = [shownSpan.value, chosenSpan.value === 'all'];
  const links = useMemo(
    () =>
      open.scene.network.roads
        .filter(({ kind }) => kind === 'link')
        .map((road) => ({ road, read: span && readingsOf(span, road, isCumulative) })),
    [open, span, isCumulative],
  );
  if (!span) return <p class="empty">Results come after the first interval.</p>;
  // A case of streets alone has no use for the columns of freeways, nor one of freeways for those of streets.
  const samples = ['street', 'freeway']
    .flatMap((model) => links.find(({ road }) => road.model === model) ?? [])
    .map(({ road }) => span.valuesOf(road, isCumulative));
  const usual = [...samples.map(volumeIn), ...USUAL].filter((name) => samples.some((values) => name in values));
  const names = [...new Set([...usual, measure.value].filter(Boolean))];
  const headings = [['Link'], ['Name'], ['Type'], ...names.map((name) => [wordsOf(name), MEASURES[name].unit])];
  const { column, sign } = order.value;
  const rows = links
    .map(({ road, read }) => ({
      road,
      texts: [labelOf(road), road.name ?? '', kindOf(road)],
      readings: names.map(read!),
    }))
    .sort((a, b) => {
      const place = column - a.texts.length;
      if (place < 0) return sign * COLLATOR.compare(a.texts[column], b.texts[column]);
      return compare(sizeOf(a.readings[place]), sizeOf(b.readings[place]), sign);
    });
  function saveAll(): void {
    const subject = {
      caseName: open.name,
      driving: shownDriving.value,
      clock: startClock(),
      span: span!,
      isCumulative,
    };
    const text = linkCsv(
      subject,
      rows.map(({ road }) => road),
    );
    save(`${stemOf(open.name)} ${shownTimes.value}.links.csv`, text);
  }
  return (
    <>
      <div class="tools">
        {typeof chosenSpan.value === 'string' && <span class="muted">{shownTimes.value}</span>}
        <SpanChoice />
        <IconButton icon={Download} label="Save every measure as CSV" onClick={saveAll} />
      </div>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              {headings.map(([heading, unit], i) => (
                <th key={heading} aria-sort={i === column ? (sign > 0 ? 'ascending' : 'descending') : undefined}>
                  <button onClick={() => (order.value = { column: i, sign: i === column ? -sign : unit ? -1 : 1 })}>
                    {heading} <span class="muted">{unit}</span>
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS).map(({ road, texts: [label, ...texts], readings }) => (
              <tr key={road.row} aria-current={road === selectedRoad.value} onClick={() => reveal({ road })}>
                <td>
                  <button>{label}</button>
                </td>
                {[...texts, ...readings].map((cell, i) => (
                  <td key={i}>{typeof cell === 'string' ? cell : formatNumber(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length > MOST_ROWS && (
          <p class="empty">
            These are the first {MOST_ROWS} in this order. The CSV has all {rows.length}.
          </p>
        )}
      </div>
    </>
  );
}

const COLLATOR = new Intl.Collator('en', { numeric: true });
