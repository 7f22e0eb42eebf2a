import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Configuration, SeedSource } from '@corsim/outproc';
import { wordsOf } from '../results/format.js';
import { Check, Choice } from '../ui/widgets.js';

const SOURCES: [SeedSource, string][] = [
  ['file', 'From the seed file'],
  ['constant', 'The case’s own'],
  ['random', 'Random'],
];

export function SeedFields({ configuration }: { configuration: Signal<Configuration> }): JSX.Element {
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
