import type { JSX } from 'preact';
import { DrawingTools } from '../drawing/tools.js';
import { CasePanel, LinksPanel } from '../forms/panels.js';
import { JunctionPanel } from '../junction/junction-panel.js';
import { RunTools } from '../loop/run-tools.js';
import { picked } from '../state.js';
import './editor.css';

function Panel(): JSX.Element {
  const chosen = picked.value;
  if (!chosen) return <CasePanel />;
  return 'node' in chosen ? <JunctionPanel node={chosen.node} /> : <LinksPanel links={chosen.links} />;
}

/** What lies over the map while a case is edited. */
export function Editor(): JSX.Element {
  return (
    <>
      <DrawingTools />
      <RunTools />
      <aside class="card side-panel">
        <Panel />
      </aside>
    </>
  );
}
