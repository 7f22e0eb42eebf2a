import { labelOf } from '@corsim/geometry';
import { useSignal } from '@preact/signals';
import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { csvOf, formatNumber, wordsOf } from '../results/format.js';
import { MEASURES } from '../results/spans.js';
import { stemOf } from '../state/companions.js';
import { chosenSpan, measure, reveal, selectedRoad, shownSpan, type OpenCase } from '../state/state.js';
import { SpanChoice } from './display.js';
import { kindOf } from './inspector.js';
import { save } from './files.js';
import { IconButton } from './widgets.js';

const USUAL = [
  'Volume',
  'SpeedAverage',
  'DelayTravelPerVehicle',
  'DelayControlPerVehicle',
  'DensityPerLane',
  'TravelDistanceTotal',
];
const MOST_ROWS = 300;

export function Table({ open }: { open: OpenCase }): JSX.Element {
  const order = useSignal({ column: 0, sign: 1 });
  const [span, isCumulative] = [shownSpan.value, chosenSpan.value === 'all'];
  const links = useMemo(
    () =>
      open.scene.network.roads
        .filter(({ kind }) => kind === 'link')
        .map((road) => ({ road, values: span?.valuesOf(road, isCumulative) ?? {} })),
    [open, span, isCumulative],
  );
  if (!span) return <p class="empty">Results come after the first interval.</p>;
  const names = [...new Set([...USUAL, measure.value].filter(Boolean))];
  const headings = [['Link'], ['Name'], ['Type'], ...names.map((name) => [wordsOf(name), MEASURES[name].unit])];
  const { column, sign } = order.value;
  const rows = links
    .map(({ road, values }) => ({
      road,
      values,
      cells: [labelOf(road), road.name ?? '', kindOf(road), ...names.map((name) => values[name])],
    }))
    .sort(({ cells: { [column]: a } }, { cells: { [column]: b } }) =>
      typeof a === 'string' ? sign * COLLATOR.compare(a, String(b)) : sign * ((a ?? -1) - Number(b ?? -1)),
    );
  function saveAll(): void {
    const all = Object.keys(MEASURES);
    const body = rows.map(({ road, values }) => [
      road.upNode,
      road.downNode,
      road.name,
      kindOf(road),
      ...all.map((name) => values[name]),
    ]);
    save(`${stemOf(open.name)}.links.csv`, csvOf([['upNode', 'downNode', 'name', 'type', ...all], ...body]));
  }
  return (
    <>
      <div class="tools">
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
            {rows.slice(0, MOST_ROWS).map(({ road, cells: [label, ...cells] }) => (
              <tr key={road.row} aria-current={road === selectedRoad.value} onClick={() => reveal({ road })}>
                <td>
                  <button>{label}</button>
                </td>
                {cells.map((cell, i) => (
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
