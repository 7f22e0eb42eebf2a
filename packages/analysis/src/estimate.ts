export { estimate, type Estimate, momentsOf, percentile } from '@corsim/study/internal';

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** NaN where there is nothing to divide by, such as the delay of a movement that no vehicle made. */
export const ratio = (top: number, bottom: number): number => (bottom > 0 ? top / bottom : NaN);
