import { signal } from '@preact/signals';
import type { Edit, Scenario } from '@corsim/scenario';
import type { JSX } from 'preact';
import { nodeName } from '../fields/names.js';
import { TextInput } from '../fields/text-input.js';
import { period, working } from '../state.js';
import { change } from '../working/change.js';
import { hasChoice, type Junction, junctionAt, streetsOf } from './case/junction.js';
import { planAt } from './case/plans.js';
import { ControlTab } from './control/control-tab.js';
import { kindOfControl, KINDS } from './control/kinds.js';
import { LanesTab } from './lanes/lanes-tab.js';
import { More } from './more.js';
import { entriesAt, pointKind, PointPanel } from './point-panel.js';
import { VolumesTab } from './volumes/volumes-tab.js';
import './junction.css';

const TABS = ['Lanes', 'Volumes', 'Control', 'More'] as const;

/** It stays from one junction to the next, so that a corridor's volumes can be typed one after another. */
const tab = signal<(typeof TABS)[number]>('Lanes');

/** An empty name gives the node back the one that its streets make. */
function nameEdits({ nodes = [] }: Scenario, id: number, name: string): Edit[] {
  const listed = nodes.find((each) => each.id === id);
  if (!listed) return name ? [{ kind: 'add', path: ['nodes'], value: { id, name } }] : [];
  if (name) return [{ kind: 'set', path: ['nodes', { id }, 'name'], value: name }];
  return listed.name === undefined
    ? []
    : [{ kind: 'remove', path: listed.kind ? ['nodes', { id }, 'name'] : ['nodes', { id }] }];
}

function Tabs({ junction }: { junction: Junction }): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    const next = (TABS.indexOf(tab.value) + step + TABS.length) % TABS.length;
    tab.value = TABS[next];
    ((event.currentTarget as Element).children[next] as HTMLElement).focus();
  }
  return (
    <>
      <div class="junction-tabs" role="tablist" onKeyDown={onKeyDown}>
        {TABS.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === tab.value}
            tabindex={name === tab.value ? 0 : -1}
            onClick={() => (tab.value = name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div class="junction" role="tabpanel" aria-label={tab.value}>
        {tab.value === 'Lanes' && <LanesTab junction={junction} />}
        {tab.value === 'Volumes' && <VolumesTab junction={junction} />}
        {tab.value === 'Control' && <ControlTab junction={junction} />}
        {tab.value === 'More' && <More {...junction} junction={junction} />}
      </div>
    </>
  );
}

export function JunctionPanel({ node }: { node: number }): JSX.Element {
  const { scenario } = working.value!;
  const junction = junctionAt(scenario, node);
  const kind = kindOfControl(planAt(scenario, node, period.value)?.control);
  const isJunction = junction !== undefined && (hasChoice(junction) || kind !== 'none');
  const own = streetsOf(scenario).nodes.nameOf(node);
  // A bend may still be given a signal, as for a crosswalk, or a U-turn.
  const isBend = junction && !isJunction && entriesAt(scenario, node).length === 0;
  return (
    <div key={node} class="junction">
      <div class="junction-title">
        <TextInput
          label="Name"
          value={own ?? nodeName(scenario, node)}
          onCommit={(text) => void change('Name a junction', nameEdits(scenario, node, text.trim()))}
        />
        <span class="muted">{isJunction ? KINDS[kind] : pointKind(scenario, node)}</span>
      </div>
      {!isJunction && <PointPanel scenario={scenario} node={node} />}
      {junction && (isJunction || isBend) ? <Tabs junction={junction} /> : <More scenario={scenario} node={node} />}
    </div>
  );
}
