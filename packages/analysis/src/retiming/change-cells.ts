import type { BeforeAndAfter } from '@corsim/optimize';
import type { Cell, Column, StyledCell } from '@corsim/pages';

/** It has a tone if its confidence interval leaves out 0. Less is better. */
export const changeCell = ({ mean, margin }: BeforeAndAfter['change']): StyledCell => ({
  ...{ value: mean, margin },
  tone: Math.abs(mean) > margin ? (mean < 0 ? 'good' : 'bad') : undefined,
});

/** A plan that is kept has nothing after it, so each of its measures takes one column. */
export class Comparer {
  constructor(readonly isNew: boolean) {}

  columns(group: string, unit?: string, digits = 0, hasChange = false): Column[] {
    if (!this.isNew) return [{ heading: group, unit, digits }];
    const headings = hasChange ? ['Before', 'After', 'Change'] : ['Before', 'After'];
    return headings.map((heading) => ({ group, heading, unit, digits, signed: heading === 'Change' }));
  }

  pair(before: Cell, after: Cell): Cell[] {
    return this.isNew ? [before, after] : [before];
  }

  means({ before, after }: BeforeAndAfter): Cell[] {
    return this.pair(before.mean, after.mean);
  }

  withChange(measure: BeforeAndAfter): Cell[] {
    const { mean: value, margin } = measure.before;
    return this.isNew ? [...this.means(measure), changeCell(measure.change)] : [{ value, margin }];
  }
}
