import { MOVEMENTS } from '@corsim/scenario/internal';
import { type ClassName, resultsOf, type Results, type RunView } from '@corsim/txd';
import type { SurveySpan } from './plan.js';

type Values = Readonly<Partial<Record<string, number>>>;

const isMaximum = (name: string): boolean => name.includes('Maximum');

/** In the order in which `readSpan` comes to them. */
function readMaxima(results: Results, { facilities = {} }: SurveySpan): number[] {
  return (Object.entries(facilities) as [ClassName, string[]][]).flatMap(([name, names]) => {
    const wanted = names.filter(isMaximum);
    const subjects: { values: Values }[] = wanted.length > 0 ? results.all(name) : [];
    return subjects.flatMap(({ values }) => wanted.map((each) => values[each] ?? NaN));
  });
}

function readSpan(
  results: Results,
  { network, links, movements, crosswalks = [], facilities = {} }: SurveySpan,
  maxima: readonly number[] = [],
): Float64Array {
  const values: number[] = [];
  function take(names: string[], read: () => Values): void {
    const measured = names.length > 0 ? read() : {};
    for (const name of names) values.push(measured[name] ?? NaN);
  }
  take(network, () => results.network());
  for (const [row, { model, isEntry }] of results.description.links.entries()) {
    take(links, () => (isEntry ? results.entry(row) : results.link(row)));
    for (const movement of MOVEMENTS) {
      take(movements, () => (isEntry || model !== 'street' ? {} : results.streetMovement(row, movement)));
    }
  }
  for (const [row, { furtherMovements = [], isEntry }] of results.description.links.entries()) {
    for (const { name } of furtherMovements) take(movements, () => (isEntry ? {} : results.streetMovement(row, name)));
  }
  results.description.crosswalks?.forEach((_, place) => take(crosswalks, () => results.crosswalk(place)));
  let taken = 0;
  for (const [name, names] of Object.entries(facilities) as [ClassName, string[]][]) {
    const subjects: { values: Values }[] = results.all(name);
    for (const subject of subjects) {
      for (const each of names)
        values.push((isMaximum(each) ? maxima[taken++] : undefined) ?? subject.values[each] ?? NaN);
    }
    values.push(subjects.length);
  }
  return Float64Array.from(values);
}

/**
 * Takes each span's measures from the catalogue, as the `.out` does. A span may cover any part of any periods, so one
 * that begins after the start has the greatest of its intervals' maxima.
 */
export class SpanReader {
  readonly values: Float64Array[] = [];
  /** By the span's place, for those that began after the start and have not ended. */
  private readonly open = new Map<number, { start: Results; maxima?: number[] }>();

  constructor(private readonly spans: SurveySpan[]) {}

  /** At the end of each second. */
  see(run: RunView, isMark: boolean): void {
    if (!isMark && run.time % run.description.intervalSeconds !== 0) return;
    let results: Results | undefined;
    const now = (): Results => (results ??= resultsOf(run));
    for (const [place, span] of this.spans.entries()) {
      const open = this.open.get(place);
      if (open && open.maxima?.length !== 0) {
        const latest = readMaxima(now().since(undefined, 'interval'), span);
        open.maxima = latest.map((value, at) => Math.max(value, open.maxima?.[at] ?? value));
      }
      if (span.from === run.time) this.open.set(place, { start: now(), ...(!span.facilities && { maxima: [] }) });
      if (span.to !== run.time) continue;
      this.values[place] = readSpan(open ? now().since(open.start, 'period') : now(), span, open?.maxima);
      this.open.delete(place);
    }
  }
}
