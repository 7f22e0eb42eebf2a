import type { JSX } from 'preact';
import { formatClock } from '../../../results/format.js';
import { Choice } from '../../../ui/widgets.js';
import { NumberField } from '../../fields/number-input.js';
import { TextInput } from '../../fields/text-input.js';
import { reportOptions } from '../works.js';

/** Every run's readings are kept until the page is made. */
export const MOST_RUNS = 200;

const set = (some: Partial<typeof reportOptions.value>): void =>
  void (reportOptions.value = { ...reportOptions.value, ...some });

function setPeak(text: string): string | void {
  const [, hours, minutes] = /^([01]?\d|2[0-3]):?([0-5]\d)$/.exec(text.trim()) ?? [];
  if (hours === undefined && text.trim()) return 'Type a time on the 24-hour clock, such as 07:30 or 16:45.';
  set({ peakClock: hours === undefined ? undefined : 3600 * Number(hours) + 60 * Number(minutes) });
}

export function PeakField(): JSX.Element {
  const { peakClock } = reportOptions.value;
  return (
    <label class="field">
      Peak 15 minutes from
      <TextInput
        label="Peak 15 minutes from"
        placeholder="Highest demand"
        value={peakClock === undefined ? '' : formatClock(peakClock).slice(0, 5)}
        onCommit={setPeak}
      />
    </label>
  );
}

/** What the report and the levels on the map have in common. */
export function ReportFields(): JSX.Element {
  const { runs, hcmEdition } = reportOptions.value;
  return (
    <>
      <NumberField
        label="Runs"
        value={runs}
        min={1}
        max={MOST_RUNS}
        isWhole
        onChange={(count) => set({ runs: count })}
      />
      <PeakField />
      <Choice
        label="Levels of service"
        value={hcmEdition}
        options={[
          ['6', 'HCM 6th edition'],
          ['7.1', 'HCM 7.1'],
        ]}
        onChange={(edition) => set({ hcmEdition: edition })}
      />
    </>
  );
}
