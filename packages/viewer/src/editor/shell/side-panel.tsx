import { signal, useSignalEffect } from '@preact/signals';
import type { Scenario } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { ChevronLeft, PanelRightClose, PanelRightOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { formatFromTo } from '../../results/format.js';
import { reasonOf } from '../../run/protocol.js';
import { startClock } from '../../state/state.js';
import { Choice, IconButton } from '../../ui/widgets.js';
import { CasePanel, LinksPanel } from '../forms/panels.js';
import { JunctionPanel } from '../junction/junction-panel.js';
import { UnitsSwitch } from '../fields/units-switch.js';
import { period, picked, working } from '../state.js';

const isCollapsed = signal(false);

function Panel(): JSX.Element {
  const chosen = picked.value;
  // One panel's fault must not take undo and saving with it.
  const [fault, retry] = useErrorBoundary(reportError);
  useLayoutEffect(() => void (fault && retry()), [chosen, working.value]);
  if (fault) return <p class="error">This panel cannot be shown: {reasonOf(fault)}</p>;
  if (!chosen) return <CasePanel />;
  return 'node' in chosen ? <JunctionPanel node={chosen.node} /> : <LinksPanel links={chosen.links} />;
}

function PeriodChoice({ scenario }: { scenario: Scenario }): JSX.Element {
  const lengths = scenario.periods.map(({ seconds }) => seconds);
  const clockAt = (place: number): number => startClock(scenario) + sum(lengths.slice(0, place));
  const options = lengths.map(
    (_, place) => [place, `${place + 1}: ${formatFromTo(clockAt(place), clockAt(place + 1))}`] as const,
  );
  return <Choice label="Period" value={period.value} options={options} onChange={(place) => (period.value = place)} />;
}

export function SidePanel(): JSX.Element {
  const body = useRef<HTMLDivElement>(null);
  useSignalEffect(() => void (picked.value, body.current?.scrollTo(0, 0)));
  if (isCollapsed.value) {
    return (
      <div class="card side-tab">
        <IconButton icon={PanelRightOpen} label="Show the panel" onClick={() => (isCollapsed.value = false)} />
      </div>
    );
  }
  const { scenario } = working.value!;
  return (
    <aside class="card side-panel" aria-label="Properties">
      <header>
        {picked.value && (
          <button class="to-case" title="The whole case" onClick={() => (picked.value = undefined)}>
            <ChevronLeft /> Case
          </button>
        )}
        <div class="grow">{scenario.periods.length > 1 && <PeriodChoice scenario={scenario} />}</div>
        <UnitsSwitch />
        <IconButton icon={PanelRightClose} label="Hide the panel" onClick={() => (isCollapsed.value = true)} />
      </header>
      <div ref={body} class="side-body">
        <Panel />
      </div>
    </aside>
  );
}
