import { ByLink, sum } from '@corsim/scenario/internal';
import { entryRates, meanOf, timesOf } from '@corsim/scenario/internal/forms';
import { Plus, SquareSplitHorizontal, Trash2, TrendingUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { formatFromTo } from '../../../results/format.js';
import { startClock } from '../../../state/state.js';
import { IconButton } from '../../../ui/widgets.js';
import { NumberField, NumberInput } from '../../fields/number-input.js';
import { period, working } from '../../state.js';
import { growDemand, percentOf } from '../changes/growth.js';
import { addPeriod, removePeriod, resizePeriod, splitPeriod } from '../changes/periods.js';
import { apply, attempt } from '../controls/apply.js';
import { usePages } from '../controls/list-parts.js';
import { Notes } from '../controls/notes.js';
import { findingsAt } from '../spots/findings.js';
import { itemsOf, memberOf, rootOf } from '../spots/spot.js';

const QUARTER_HOUR = 900;
/** Past a day of them, quarter hours are more than anyone would type volumes for. */
const MOST_QUARTERS = 96;

export function Periods(): JSX.Element {
  const within = working.value!;
  const list = memberOf(rootOf(within), 'periods');
  const { shown, bar, showNewest } = usePages(list, itemsOf(list));
  const times = timesOf(within.scenario.periods);
  const clock = startClock(within.scenario);
  const quarters = within.scenario.periods[period.value].seconds / QUARTER_HOUR;
  function add(): void {
    if (!apply(addPeriod(within))) return;
    period.value = times.length;
    showNewest();
  }
  return (
    <>
      {bar}
      {shown.map((item) => {
        const place = Number(item.name);
        const { start, end } = times[place];
        return (
          <div key={place}>
            <div class="form-period">
              <label class="check grow">
                <input
                  type="radio"
                  name="period"
                  checked={period.value === place}
                  onChange={() => (period.value = place)}
                />
                {place + 1}: {formatFromTo(clock + start, clock + end)}
              </label>
              <NumberInput
                label={`Length of period ${place + 1}`}
                unit="min"
                min={0}
                excludesMin
                max={1e6}
                value={(end - start) / 60}
                onChange={(minutes) => attempt(resizePeriod(within, place, Math.round(60 * minutes)))}
              />
              <IconButton
                icon={SquareSplitHorizontal}
                label={`Split period ${place + 1} in two`}
                onClick={() => apply(splitPeriod(within, place))}
              />
              <IconButton
                icon={Trash2}
                label={`Remove period ${place + 1}`}
                disabled={times.length === 1}
                onClick={() => apply(removePeriod(within, place))}
              />
            </div>
            <Notes findings={findingsAt(item, ['seconds'])} />
          </div>
        );
      })}
      <div class="form-buttons">
        <button type="button" class="form-add" onClick={add}>
          <Plus /> Add a period
        </button>
        {Number.isInteger(quarters) && quarters > 1 && quarters <= MOST_QUARTERS && (
          <button type="button" class="form-add" onClick={() => apply(splitPeriod(within, period.value, QUARTER_HOUR))}>
            <SquareSplitHorizontal /> Split into quarter hours
          </button>
        )}
      </div>
      <p class="form-aside">
        A period keeps the traffic and the signals of the one before, until you change them in it.
      </p>
    </>
  );
}

/** Multiplies all demand, in the period on show or in every one. */
export function Growth(): JSX.Element {
  const { periods } = working.value!.scenario;
  const [percentPerYear, setPercent] = useState(2);
  const [years, setYears] = useState(5);
  const total = useMemo(() => {
    const links = ByLink.of(periods.flatMap(({ entries }) => entries)).values();
    const times = timesOf(periods)[period.value];
    return Math.round(sum(links.map((link) => meanOf(entryRates(periods, link)[period.value], times))));
  }, [periods, period.value]);
  const rate = { percentPerYear, years };
  const percent = percentOf(rate);
  const button = (what: string, place?: number): JSX.Element => (
    <button type="button" disabled={percent === 0} onClick={() => apply(growDemand(working.value!, rate, place))}>
      <TrendingUp /> {percent < 0 ? 'Cut' : 'Grow'} {what} by {Math.abs(percent).toFixed(1)}%
    </button>
  );
  return (
    <div class="form-growth" role="group" aria-label="Growth">
      <p>
        {total.toLocaleString('en-US')} veh/h enter the network{periods.length > 1 && ` in period ${period.value + 1}`}.
      </p>
      <NumberField label="Growth a year" unit="%" min={-50} max={50} value={percentPerYear} onChange={setPercent} />
      <NumberField label="Years" min={0} max={100} value={years} onChange={setYears} />
      {periods.length > 1 && button(`only period ${period.value + 1}`, period.value)}
      {button(periods.length > 1 ? 'every period' : 'all demand')}
    </div>
  );
}
