import type { Thresholds } from '@corsim/analysis';
import { LEVELS, USUAL_THRESHOLDS, usualNoBuild } from '@corsim/analysis/internal';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { stemOf } from '../../../state/companions.js';
import { perform } from '../../../study/workers/perform.js';
import { Choice } from '../../../ui/widgets.js';
import { NumberField, type NumberInputProps } from '../../fields/number-input.js';
import { PageView } from '../dialogs/page-view.js';
import { MOST_RUNS, PeakField } from '../dialogs/report-fields.js';
import { StudyFrame } from '../dialogs/study-frame.js';
import { hindranceOf } from '../hindrance.js';
import { type DialogProps, onAnotherCase, reportOptions, works } from '../works.js';
import { CaseRows } from './case-rows.js';
import { rows, studiedOf } from './cases.js';

const runs = signal(Math.max(2, reportOptions.value.runs));
const thresholds = signal(USUAL_THRESHOLDS);
/** The name of the no-build case. Empty for the usual one. */
const against = signal('');
const title = signal('');

onAnotherCase(() => (against.value = title.value = ''));

const TOO_FEW = 'It takes two cases. Keep a version, edit the case and come back, or add a file.';

function ThresholdFields(): JSX.Element {
  const set = (some: Partial<Thresholds>): unknown => (thresholds.value = { ...thresholds.value, ...some });
  const limit = (name: Exclude<keyof Thresholds, 'level'>): Omit<NumberInputProps, 'label'> => {
    const value = thresholds.value[name];
    return {
      value: value === false ? undefined : value,
      placeholder: 'No limit',
      min: 0,
      onChange: (most) => set({ [name]: most }),
      onClear: () => set({ [name]: false }),
    };
  };
  return (
    <fieldset>
      <legend>What the agency accepts</legend>
      <Choice<Thresholds['level']>
        label="Worst level"
        value={thresholds.value.level}
        options={[...LEVELS.map((level) => [level, level] as const), [false, 'No limit']]}
        onChange={(level) => set({ level })}
      />
      <NumberField label="Increase in delay" {...limit('delayIncrease')} unit="s/veh" max={3600} />
      <NumberField label="Volume over capacity" {...limit('volumeOverCapacity')} max={5} />
      <NumberField label="Queue, of its storage" {...limit('storagePercent')} unit="%" max={1000} />
    </fieldset>
  );
}

export function CompareDialog({ open, onClose }: DialogProps): JSX.Element {
  const ticked = rows.value.filter(({ isTicked }) => isTicked);
  const names = ticked.map(({ name }) => name);
  const noBuild = names.includes(against.value) ? names.indexOf(against.value) : usualNoBuild(names.length);
  const impact = { noBuild, peakClock: reportOptions.value.peakClock, thresholds: thresholds.value };
  const settings = JSON.stringify([names, runs.value, impact]);
  const hasCurrent = ticked.some(({ kind }) => kind === 'current');
  const start = (): unknown =>
    works.compare.start(async (watch) => {
      const cases = await Promise.all(ticked.map((entry) => studiedOf(open, entry)));
      const source = await perform('compare', { cases, runs: runs.value, impact }, watch);
      return { source, scenario: hasCurrent ? open.scenario : undefined, settings };
    });
  return (
    <StudyFrame
      {...{ open, settings, onClose }}
      title="Compare alternatives"
      action="Compare"
      work={works.compare}
      hindrance={(hasCurrent ? hindranceOf(open) : undefined) ?? (ticked.length < 2 ? TOO_FEW : undefined)}
      onStart={start}
      results={({ source }) => <PageView source={source} stem={`${stemOf(open.name)}.compare`} title={title} />}
    >
      <p class="muted">
        The ticked cases run on the same seeds, and each is tested against the first. The impact study sets them side by
        side, for Excel and Word too.
      </p>
      <CaseRows open={open} onClose={onClose} />
      <fieldset>
        <legend>The study</legend>
        <NumberField
          label="Runs of each case"
          value={runs.value}
          min={2}
          max={MOST_RUNS}
          isWhole
          onChange={(count) => (runs.value = count)}
        />
        <PeakField />
        <Choice
          label="No-build case"
          value={names[noBuild]}
          options={names.map((name) => [name, name])}
          onChange={(name) => (against.value = name)}
        />
      </fieldset>
      <ThresholdFields />
    </StudyFrame>
  );
}
