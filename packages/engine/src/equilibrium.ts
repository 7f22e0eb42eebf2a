/** Percentages below which the last two changes in a subnetwork's content must lie. */
const LAST_CHANGE = 8;
const CHANGE_BEFORE = 12;
/** What CORSIM prints for a change from an empty network. */
const FROM_EMPTY = 10000;

export interface EquilibriumRow {
  prior: number;
  current: number;
  percent: number;
  settled: boolean;
}

/** The test of whether one subnetwork has filled. Once it has passed, it stays passed. */
export class EquilibriumTest {
  isSettled = false;
  private prior = 0;
  private priorPercent = FROM_EMPTY;

  /** Takes the vehicles in the subnetwork at the end of an interval. */
  observe(current: number): EquilibriumRow {
    const { prior } = this;
    const percent = prior === 0 ? FROM_EMPTY : Math.floor((100 * Math.abs(current - prior)) / prior);
    this.isSettled = percent < LAST_CHANGE && this.priorPercent < CHANGE_BEFORE;
    this.prior = current;
    this.priorPercent = percent;
    return { prior, current, percent, settled: this.isSettled };
  }
}
