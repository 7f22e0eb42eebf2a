import type { SourceFile } from '../account.js';

/** How turning counts are read and placed in a case. */
export interface CountOptions {
  /**
   * A sheet with the columns `site` and `node`, for the sites that match no node by their id or name. Further columns,
   * such as `NB`, may give the upstream node of an approach.
   */
  sites?: SourceFile;
  /**
   * The time to model, in whole quarters of an hour, such as `16:30-18:00`; or `am`, `midday` or `pm` for the peak hour
   * of that part of the day. If absent, it is the network's peak hour.
   */
  span?: string;
  /**
   * The days whose mean is taken: dates, ranges and days of the week, such as `2025-10-14..2025-10-30,tue-thu`; or
   * `weekdays`, `weekends` or `all`. If absent, it is the one day on which the span is busiest.
   */
  days?: string;
  /**
   * Adjusts the counts by least squares, until what leaves each junction arrives at the next. If absent, every count is
   * kept, and sources and sinks make up the differences.
   */
  balance?: boolean;
  /** Reads 03/04/2025 as 3 April. If absent, the month comes first unless a date in the file shows otherwise. */
  dayFirst?: boolean;
}
