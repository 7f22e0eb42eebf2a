import type { Cell, Column } from '@corsim/pages';
import type { Difference } from './difference.js';

type Better = 'less' | 'more' | undefined;

/** A change that may be chance has none. */
export function toneOf({ isFirm, change }: Difference, better: Better = undefined): 'good' | 'bad' | undefined {
  if (!isFirm || !better) return undefined;
  return change < 0 === (better === 'less') ? 'good' : 'bad';
}

function significanceOf({ isSignificant, isFirm, probability }: Difference): string {
  return Number.isNaN(probability) ? 'Not tested' : isFirm ? 'Yes' : isSignificant ? 'Weakly' : 'No';
}

export function differenceColumns(measure: string, unit: string | undefined, digits: number): Column[] {
  return [
    { heading: `Base ${measure}`.trim(), unit, digits },
    { heading: `Alternative ${measure}`.trim(), unit, digits },
    { heading: measure ? `Change in ${measure}` : 'Change', unit, digits, signed: true },
    { heading: 'Significant' },
  ];
}

export function differenceCells(difference: Difference, better?: Better, digits?: number, unit?: string): Cell[] {
  const { base, alternative, change, margin } = difference;
  const tone = toneOf(difference, better);
  return [
    { value: base, digits, unit },
    { value: alternative, digits, unit },
    { value: change, margin, digits, unit, tone },
    { value: significanceOf(difference), tone },
  ];
}
