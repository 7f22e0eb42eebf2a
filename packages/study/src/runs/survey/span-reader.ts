import { MOVEMENTS } from '@corsim/scenario/internal';
import { type ClassName, resultsOf, type Results, type RunView } from '@corsim/txd';
import type { SurveySpan } from './plan.js';

type Values = Readonly<Partial<Record<string, number>>>;

function readSpan(
  results: Results,
  { network, links, movements, crosswalks = [], facilities = {} }: SurveySpan,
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
  for (const [name, names] of Object.entries(facilities) as [ClassName, string[]][]) {
    const subjects = results.all(name);
    for (const subject of subjects) take(names, () => subject.values);
    values.push(subjects.length);
  }
  return Float64Array.from(values);
}

/** Takes each span's measures from the catalogue, as the `.out` does for a period. */
export class SpanReader {
  readonly values: Float64Array[] = [];
  /** By the span's place, for those that have begun and not ended. */
  private readonly starts = new Map<number, Results>();

  constructor(private readonly spans: SurveySpan[]) {}

  /** At each mark but the first. */
  see(run: RunView): void {
    let results: Results | undefined;
    for (const [place, span] of this.spans.entries()) {
      if (span.from === run.time) this.starts.set(place, (results ??= resultsOf(run)));
      if (span.to !== run.time) continue;
      this.values[place] = readSpan((results ??= resultsOf(run)).since(this.starts.get(place), 'period'), span);
      this.starts.delete(place);
    }
  }
}
