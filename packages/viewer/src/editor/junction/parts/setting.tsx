// Which periods a change to a signal's plan holds for.
import { signal } from '@preact/signals';
import type { Scenario } from '@corsim/scenario';
import type { JSX } from 'preact';
import { Switch } from '../../../ui/widgets.js';
import { period } from '../../state.js';
import { workingCopy } from '../../working/copy.js';
import type { Plan } from '../case/plans.js';
import type { Setting } from '../control/kinds.js';

const isAlone = signal(false);

export const currentSetting = (): Setting => ({
  period: period.value,
  isAlone: isAlone.value,
  usesForceOffs: /\.trf$/i.test(workingCopy.value?.source.name ?? ''),
});

/** Nothing in a case of one period. Without a plan, it is for several signals, each with its own. */
export function ScopeChoice({ scenario, plan }: { scenario: Scenario; plan?: Plan }): JSX.Element | null {
  const [count, own] = [scenario.periods.length, plan?.periods];
  const alone = `Period ${period.value + 1} only`;
  if (count === 1) return null;
  if (own?.length === 1)
    return <p class="muted">This plan is for period {own[0] + 1} only, and so are changes to it.</p>;
  const whole = !own
    ? 'Each plan’s periods'
    : own.length === count
      ? 'All periods'
      : `Periods ${own[0] + 1}–${own.at(-1)! + 1}`;
  return (
    <div class="field">
      Changes hold for
      <Switch
        label="Changes hold for"
        value={isAlone.value}
        options={[
          [false, whole],
          [true, alone],
        ]}
        onChange={(chosen) => (isAlone.value = chosen)}
      />
    </div>
  );
}
