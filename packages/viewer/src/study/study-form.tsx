import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Configuration, Format, SeedSource } from '@corsim/outproc';
import { catalogue, type ClassName, type MeasureClass } from '@corsim/txd';
import { wordsOf } from '../results/format.js';
import { Check, Choice } from '../ui/widgets.js';

interface Props {
  configuration: Signal<Configuration>;
}

const SOURCES: [SeedSource, string][] = [
  ['file', 'From the seed file'],
  ['constant', 'The case’s own'],
  ['random', 'Random'],
];
const FILES: [Format['files'][number], string][] = [
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
  ['text', 'Tabbed text'],
  ['xml', 'XML'],
];
const GRAINS: [Format['granularity'][number], string][] = [
  ['period', 'Each period'],
  ['interval', 'Each interval'],
];
const STATISTICS: Format['statistics'] = [
  'mean',
  'median',
  'standardDeviation',
  'variance',
  'minimum',
  'maximum',
  'confidenceInterval',
  'referenceRange',
  'percentError',
  'sampleSize',
  'nearestNeighbor',
];

function Checks<T extends string>(props: {
  options: [T, string][];
  chosen: T[];
  onChange(chosen: T[]): void;
}): JSX.Element {
  const { options, chosen, onChange } = props;
  return (
    <div class="checks">
      {options.map(([value, label]) => (
        <Check
          key={value}
          label={label}
          isOn={chosen.includes(value)}
          onChange={(isOn) => onChange(isOn ? [...chosen, value] : chosen.filter((each) => each !== value))}
        />
      ))}
    </div>
  );
}

export function SeedFields({ configuration }: Props): JSX.Element {
  const { seeds = {} } = configuration.value;
  const set = (change: typeof seeds): unknown =>
    (configuration.value = { ...configuration.value, seeds: { ...seeds, ...change } });
  return (
    <>
      {(['headway', 'vehicle', 'traffic'] as const).map((name) => (
        <Choice
          key={name}
          label={`${wordsOf(name)} seed`}
          value={seeds[name] ?? 'file'}
          options={SOURCES}
          onChange={(source) => set({ [name]: source })}
        />
      ))}
      <Check label="Log the seeds used" isOn={seeds.log ?? false} onChange={(log) => set({ log })} />
    </>
  );
}

export function MeasureFields({ configuration }: Props): JSX.Element {
  const { measures, objects } = configuration.value;
  function set(part: 'measures' | 'objects', name: ClassName, patterns: string[]): void {
    const { [name]: _, ...others } = configuration.value[part];
    configuration.value = {
      ...configuration.value,
      [part]: patterns.length > 0 ? { ...others, [name]: patterns } : others,
    };
  }
  return (
    <fieldset>
      <legend>Measures and objects</legend>
      {(Object.entries(catalogue) as [ClassName, MeasureClass][]).map(([name, { title, measures: all }]) => {
        const chosen = measures[name] ?? [];
        // A configuration written by hand may hold patterns, which are listed with the names.
        const names = [...new Set([...Object.keys(all), ...chosen])];
        return (
          <details key={name}>
            <summary>
              {title} {chosen.length > 0 && <span class="badge">{chosen.length}</span>}
            </summary>
            <label class="field">
              Objects
              <input
                placeholder="All; or such as 1-2, 5-*"
                value={objects[name]?.join(', ') ?? ''}
                onChange={({ currentTarget }) =>
                  set(
                    'objects',
                    name,
                    currentTarget.value
                      .split(',')
                      .map((each) => each.trim())
                      .filter(Boolean),
                  )
                }
              />
            </label>
            <Checks
              options={names.map((each) => [each, wordsOf(each)])}
              chosen={chosen}
              onChange={(next) => set('measures', name, next)}
            />
          </details>
        );
      })}
    </fieldset>
  );
}

export function FormatFields({ configuration }: Props): JSX.Element {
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
        label="A sheet for each group"
        isOn={format.separateSheets}
        onChange={(separateSheets) => set({ separateSheets })}
      />
      <Checks
        options={STATISTICS.map((name) => [name, wordsOf(name)])}
        chosen={format.statistics}
        onChange={(statistics) => set({ statistics })}
      />
      <label class="field">
        Tolerable error, %
        <input
          type="number"
          required
          min="0.1"
          max="100"
          step="any"
          value={format.tolerableErrorPercent}
          onChange={({ currentTarget }) => set({ tolerableErrorPercent: currentTarget.valueAsNumber })}
        />
      </label>
    </fieldset>
  );
}
