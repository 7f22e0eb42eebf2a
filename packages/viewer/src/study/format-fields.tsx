import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { STATISTIC_NAMES, type Configuration, type Format } from '@corsim/outproc';
import { wordsOf } from '../results/format.js';
import { Amount, Check, Checks, Choice } from '../ui/widgets.js';

const FILES: [Format['files'][number], string][] = [
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
  ['text', 'Tabbed text'],
  ['xml', 'XML'],
];
const GRAINS: [Format['granularity'][number], string][] = [
  ['period', 'Each period'],
  ['interval', 'Each interval'],
  ['cumulative', 'Cumulative'],
];

export function FormatFields({ configuration }: { configuration: Signal<Configuration> }): JSX.Element {
  const { format } = configuration.value;
  const set = (change: Partial<Format>): unknown =>
    (configuration.value = { ...configuration.value, format: { ...format, ...change } });
  return (
    <fieldset>
      <legend>Format</legend>
      <Checks options={FILES} chosen={format.files} onChange={(files) => set({ files })} />
      <Checks options={GRAINS} chosen={format.granularity} onChange={(granularity) => set({ granularity })} />
      <Choice
        label="Rows"
        value={format.axes}
        options={[
          ['intervals/runs', 'Intervals'],
          ['runs/intervals', 'Runs'],
        ]}
        onChange={(axes) => set({ axes })}
      />
      <Choice
        label="Label intervals by"
        value={format.intervalLabels}
        options={[
          ['seconds', 'Seconds'],
          ['ids', 'Number'],
        ]}
        onChange={(intervalLabels) => set({ intervalLabels })}
      />
      <Choice
        label="Group by"
        value={format.groupBy}
        options={[
          ['measure', 'Measure'],
          ['link', 'Link'],
        ]}
        onChange={(groupBy) => set({ groupBy })}
      />
      <Check
        label="A sheet for each object and measure"
        isOn={format.separateSheets}
        onChange={(separateSheets) => set({ separateSheets })}
      />
      <Checks
        options={STATISTIC_NAMES.map((name) => [name, wordsOf(name)])}
        chosen={format.statistics}
        onChange={(statistics) => set({ statistics })}
      />
      <Amount
        label="Tolerable error, %"
        min={0.1}
        max={100}
        step="any"
        value={format.tolerableErrorPercent}
        onChange={(tolerableErrorPercent) => set({ tolerableErrorPercent })}
      />
      <Choice
        label="Confidence from"
        value={format.distribution}
        options={[
          ['normal', '1.96, as in CORSIM'],
          ['student', 'Student’s t'],
        ]}
        onChange={(distribution) => set({ distribution })}
      />
    </fieldset>
  );
}
