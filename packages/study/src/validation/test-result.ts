import type { LinkRef } from '@corsim/scenario';
import type { FieldMeasure } from '../field/field-data.js';
import type { Observation, Span } from './survey.js';

/** An observation with the model's value, which is NaN if no vehicle drove there. */
export interface Compared extends Observation {
  model: number;
}

/** One comparison within a test. In a 2019 test it is a whole series, and `field` and `model` are its means. */
export interface Check extends Span {
  /** Such as `Link 1-2`, `Link 1-2 left` or `Route 11-1-2`. */
  site: string;
  name?: string;
  /** Absent for a route or a total. */
  link?: LinkRef;
  measure: FieldMeasure;
  /** A volume is in veh/h, and the rest in the units of `FieldMeasure`. */
  field: number;
  /** NaN if no vehicle drove there. */
  model: number;
  /** What the test looks at, such as the GEH, and its limit. */
  value: number;
  limit: number;
  passed: boolean;
  /** Why it failed, where `value` does not show that. */
  note?: string;
}

export interface TestResult {
  id:
    | 'linkGeh'
    | 'linkFlow'
    | 'movementGeh'
    | 'totalFlow'
    | 'totalGeh'
    | 'travelTime'
    | 'queue'
    | 'queueVehicles'
    | 'saturationFlow'
    | 'delay'
    | 'speed'
    | 'outerBand'
    | 'innerBand'
    | 'meanError'
    | 'bias';
  /** Of Traffic Analysis Toolbox volume III. */
  edition: 2004 | 2019;
  title: string;
  /** In words, with the thresholds that were used. */
  criterion: string;
  /** What the checks' `value` is. */
  valueName: string;
  /** It is shown, but does not decide the verdict. */
  advisory?: boolean;
  passed: boolean;
  checks: Check[];
}

export function subjectOf({ site, measure }: Observation): Pick<Check, 'site' | 'name' | 'link' | 'measure'> {
  const { upNode, downNode } = site.legs[0].road;
  return { site: site.label, name: site.name, link: site.kind === 'route' ? undefined : { upNode, downNode }, measure };
}

/** A threshold as it is printed. */
export const shown = (value: number): string => String(Number(value.toFixed(2)));

/** Forgives the last bits of a sum, so that a value exactly at its limit is within it. */
export const isWithin = (value: number, limit: number): boolean => value <= limit + 1e-9;

export const percentPassed = (checks: readonly { passed: boolean }[]): number =>
  (100 * checks.filter(({ passed }) => passed).length) / checks.length;
