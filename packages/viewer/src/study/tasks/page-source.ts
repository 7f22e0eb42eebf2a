import type { Comparison, Findings, HcmEdition, TracedRoute } from '@corsim/analysis';
import type { Optimization } from '@corsim/optimize';
import type { Scenario } from '@corsim/scenario';

export interface ReportOptions {
  runs: number;
  peakClock?: number;
  hcmEdition: HcmEdition;
}

/** A case, and the files that a page names as its inputs. */
export interface StudiedCase {
  name: string;
  scenario: Scenario;
  /** Its own, and then those of any bases. */
  files: { name: string; content: Uint8Array }[];
}

/** What a page is made from. It is kept, so that other units or another title need no more runs. */
export type PageSource = { cases: StudiedCase[] } & (
  { findings: Findings } | { comparison: Comparison } | { optimization: Optimization; traced: TracedRoute[] }
);
