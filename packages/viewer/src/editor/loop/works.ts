// The studies of the open case. They go on while their dialogs are closed, and end when another case is opened.
import type { Glance } from '@corsim/analysis/internal';
import type { Scenario } from '@corsim/scenario';
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { OpenCase } from '../../state/case.js';
import { openCase, say } from '../../state/state.js';
import type { PageSource, ReportOptions } from '../../study/tasks/page-source.js';
import type { Retiming } from '../../study/tasks/retime.js';
import { Work } from '../../study/workers/work.js';

export interface Graded {
  glance: Glance;
  /** What it was made from. */
  scenario: Scenario;
  options: ReportOptions;
  /** The last levels of the case before it was changed, if they were made in the same way. */
  before?: Glance;
}

/** With the open case as it then was, if that had a part in it, and the settings as text to compare. */
export type Made<Result> = Result & { scenario?: Scenario; settings: string };

export interface DialogProps {
  open: OpenCase;
  onClose(): void;
}

export const works = {
  levels: new Work<Graded>(),
  optimise: new Work<Made<Retiming>>(),
  report: new Work<Made<{ source: PageSource }>>(),
  compare: new Work<Made<{ source: PageSource }>>(),
};

/** The map's levels and the report share them, so that their figures are the same. */
export const reportOptions = signal<ReportOptions>({ runs: 10, hcmEdition: '6' });

const caseId = computed(() => openCase.value?.id);

/** For what belongs to one case. */
export function onAnotherCase(forget: () => void): void {
  effect(() => (caseId.value === undefined ? undefined : (): void => untracked(() => batch(forget))));
}

onAnotherCase(() => {
  const { optimise, report, compare } = works;
  if ([optimise, report, compare].some(({ progress }) => progress.value))
    say([{ severity: 'warning', text: 'The runs of the case before were stopped.' }]);
  for (const work of Object.values(works)) work.clear();
  reportOptions.value = { ...reportOptions.value, peakClock: undefined };
});
