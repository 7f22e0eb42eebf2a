// Adding, splitting, removing and lengthening periods, so that the others keep their traffic.
import type { PeriodInput, ScenarioInput } from '@corsim/scenario';
import { copyOf } from '@corsim/scenario/internal';
import { isObject } from '@corsim/scenario/internal/formats';
import { tidy, timesOf } from '@corsim/scenario/internal/forms';
import type { Working } from '../../state.js';
import type { Members } from '../spots/spot.js';
import { carried, identityOf, type Point, pointsOf } from './carrying.js';
import { type Change, rewritten } from './rewrite.js';

/** A later one of these changes only the members that it gives. */
const PIECEMEAL = ['streetOperations', 'tollPlazas'];

const listsOf = (period: PeriodInput): [string, Members[]][] =>
  Object.entries(period).filter((entry): entry is [string, Members[]] => Array.isArray(entry[1]));

const listOf = (period: PeriodInput, name: string): Members[] =>
  ((period as unknown as Record<string, Members[]>)[name] ??= []);

/** A profile's times count from the start of the run, and so must move with their period. */
function shift(periods: readonly PeriodInput[], seconds: number): void {
  const items = periods.flatMap(listsOf).flatMap(([, list]) => list);
  for (const point of items.flatMap((item) => pointsOf(item) ?? []))
    point.atSeconds = Math.max(0, point.atSeconds + seconds);
}

export const addPeriod = ({ scenario: { periods } }: Working): Change => ({
  label: 'Add a period',
  edits: [{ kind: 'add', path: ['periods'], value: { seconds: periods.at(-1)!.seconds } }],
});

export function resizePeriod({ input, scenario }: Working, place: number, seconds: number): Change {
  const interval = scenario.run.intervalSeconds;
  if (seconds < interval || seconds % interval !== 0)
    return { refusal: `It must be a whole number of intervals of ${interval} s.` };
  const edits = rewritten(input, ({ periods }) => {
    shift(periods.slice(place + 1), seconds - scenario.periods[place].seconds);
    periods[place].seconds = seconds;
  });
  return { label: `Change the length of period ${place + 1}`, edits };
}

/** What it gave, and the next does not, passes to the next. */
export function removePeriod({ input, scenario }: Working, place: number): Change {
  if (input.periods.length === 1) return { refusal: 'A case needs one period.' };
  const { start, end } = timesOf(scenario.periods)[place];
  let passed = 0;
  const edits = rewritten(input, ({ periods }) => {
    const [gone] = periods.splice(place, 1);
    const next = periods.at(place);
    shift(periods.slice(place), start - end);
    for (const [name, items] of next ? listsOf(gone) : []) {
      if (items.length === 0) continue;
      const list = listOf(next!, name);
      if (name === 'streetTrips' && list.length > 0) continue;
      const own = new Map(list.map((item) => [identityOf(name, item), item]));
      for (const item of items) {
        const later = own.get(identityOf(name, item));
        if (!later) passed = list.push(carried(item, start, start));
        else if (PIECEMEAL.includes(name)) Object.assign(later, { ...item, ...later });
      }
    }
  });
  const remarks = passed > 0 ? [`What period ${place + 1} gave and the next did not is now given by the next.`] : [];
  return { label: `Remove period ${place + 1}`, edits, remarks };
}

/** Between two points, or two tables of weights. */
function mixed(from: unknown, to: unknown, share: number): unknown {
  if (!isObject(from) || !isObject(to)) return tidy(Number(from ?? 0) * (1 - share) + Number(to ?? 0) * share);
  return Object.fromEntries(Object.keys({ ...from, ...to }).map((name) => [name, mixed(from[name], to[name], share)]));
}

/** Leaves an item the points up to `cut`, and gives those from there on. Undefined if it has none beyond. */
function cutProfile(name: string, item: Members, start: number, cut: number): Members | undefined {
  const points = pointsOf(item) ?? [];
  const next = points.findIndex(({ atSeconds }) => atSeconds > cut);
  if (next < 0) return undefined;
  const second = copyOf(item);
  const later = pointsOf(second)!;
  later.splice(0, next);
  const [from, to] = [next > 0 ? points[next - 1] : undefined, points[next]];
  const share = (cut - (from?.atSeconds ?? start)) / (to.atSeconds - (from?.atSeconds ?? start));
  points.splice(next);
  if (isObject(item['profile']) && item['profile']['kind'] === 'counts') {
    const value = tidy(Number(to['value']) * share);
    if (share > 0) points.push({ atSeconds: cut, value });
    later[0]['value'] = tidy(Number(to['value']) - value);
    return second;
  }
  // An exit share holds from one point to the next, and the rest are interpolated.
  const held =
    name === 'exits' ? (from ?? { percent: item['percent'] ?? to['percent'] }) : mixed(from ?? to, to, share);
  const atCut: Point = { ...(held as Members), atSeconds: cut };
  if (from?.atSeconds !== cut) points.push(copyOf(atCut));
  later.unshift(atCut);
  return second;
}

function cutPeriod({ periods }: ScenarioInput, place: number, start: number, seconds: number): void {
  const first = periods[place];
  const second: PeriodInput = { seconds: first.seconds - seconds };
  const givenLater = new Set(
    periods.slice(place + 1).flatMap(({ entries = [] }) => entries.map((each) => identityOf('entries', each))),
  );
  for (const [name, items] of listsOf(first)) {
    for (const item of items) {
      // A flow that a later period changes would ramp across a second part that did not give it.
      const isRestated = name === 'entries' && givenLater.has(identityOf(name, item));
      const rest =
        cutProfile(name, item, start, start + seconds) ?? (isRestated && carried(copyOf(item), start, start + seconds));
      if (rest) listOf(second, name).push(rest);
    }
  }
  first.seconds = seconds;
  periods.splice(place + 1, 0, second);
}

/** Into parts of `seconds`, or else into halves. The traffic is the same as before. */
export function splitPeriod({ input, scenario }: Working, place: number, seconds?: number): Change {
  const { start, end } = timesOf(scenario.periods)[place];
  const interval = scenario.run.intervalSeconds;
  const part = seconds ?? interval * Math.floor((end - start) / interval / 2);
  if (part === 0 || part % interval !== 0)
    return { refusal: `A period is a whole number of intervals of ${interval} s.` };
  const cuts = seconds ? Math.ceil((end - start) / part) - 1 : 1;
  const edits = rewritten(input, (copy) => {
    for (let cut = 0; cut < cuts; cut++) cutPeriod(copy, place + cut, start + cut * part, part);
  });
  return { label: `Split period ${place + 1}`, edits };
}
