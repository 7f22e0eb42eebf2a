import type { Driving } from '@corsim/scenario';
import type { ClassName } from './catalogue.js';

/**
 * What a value covers. `total` is the whole run after its warm-up, and `cumulative` is the time from the warm-up to
 * the end of an interval.
 */
export type Granularity = 'total' | 'cumulative' | 'interval' | 'period';

/** The end of an interval or a period. */
export interface Moment {
  /** The interval's number, or for `period` the period's, from 1. */
  id: number;
  /** From the start of the first period. */
  seconds: number;
}

/** One measure of one object. */
export interface Series {
  className: ClassName;
  measure: string;
  unit: string;
  object: {
    /** Such as `{ upNode: 5, downNode: 2, lane: 1 }`. */
    id: Record<string, number | string>;
    /** Such as `Link 5-2 lane 1`. */
    label: string;
    /** The name that the input gives its link. This is the user's text, so escape it. */
    name?: string;
  };
}

/** One run of a study. */
export interface Replication {
  /** From 1. */
  run: number;
  seeds: { headway: number; vehicle: number; traffic: number };
}

export interface FailedReplication extends Replication {
  error: string;
}

/** The selected values of every run of a study. */
export interface StudyResults {
  /** `corsim` if absent. */
  driving?: Driving;
  /** Those of the scenario, if it has any. */
  notices?: string[];
  /** Those that finished, in order. */
  runs: Replication[];
  failures: FailedReplication[];
  series: Series[];
  /** When values were taken. `total` has one moment, and a granularity that was not asked for has none. */
  moments: Record<Granularity, Moment[]>;
  /** A value for each moment. `series` and `run` are places in the lists above, from 0. */
  values(series: number, granularity: Granularity, run: number): Float64Array;
}

export interface ProcessorContext {
  /** The case's file name, without its folder or extension. */
  caseName: string;
  /** As the configuration gives them under `processor.options`, unchecked. */
  options: Record<string, unknown>;
  /** Adds text, as UTF-8, or bytes to the file whose name is the case's with this ending, such as `.summary.md`. */
  write(ending: string, content: string | Uint8Array): void;
}

/** Turns a study's results into files. A module provides one as its default export. */
export interface OutputProcessor {
  process(results: StudyResults, context: ProcessorContext): void | Promise<void>;
}
