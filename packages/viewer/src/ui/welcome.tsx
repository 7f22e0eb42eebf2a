import { ArrowLeft, PencilRuler, Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { withEditor } from '../editor/load.js';
import { openLocalFiles } from '../state/drops.js';
import { complain, openInput } from '../state/open.js';
import { remoteFile } from '../state/served.js';
import { openCase, showsExamples } from '../state/state.js';
import { chooseFiles } from './files.js';
import { KeptWork } from './kept-work.js';

const ADDRESSES = import.meta.glob<string>('../../../../examples/*.{trf,json}', {
  eager: true,
  query: '?url&no-inline',
  import: 'default',
});

const EXAMPLES = [
  ['interchange.trf', 'Diamond interchange', 'A freeway, its ramps and four signals'],
  ['arterial.trf', 'Arterial', 'Coordinated actuated signals and two bus routes'],
  ['corridor.trf', 'Freeway corridor', 'An HOV lane, ramp meters and a crash'],
  ['incident-detection.json', 'Incident detection', 'An ALINEA meter and a blocked lane'],
  ['toll-bridge.json', 'Toll bridge', 'A weigh station, a toll plaza and a lift span'],
  ['roundabouts.json', 'Roundabouts', 'Three in a row, with bypasses and crosswalks'],
  ['diverging-diamond.json', 'Diverging diamond', 'Traffic on the left between two crossovers'],
  ['restricted-crossing.json', 'Restricted crossing', 'Right turns only, and U-turns through the median'],
  ['turn-lane.json', 'Two-way left-turn lane', 'Driveways, and channelized right turns'],
  ['six-legs.json', 'Six legs', 'Three streets at one signal, with U-turns'],
  ['light-rail.json', 'Light rail', 'A median line with priority, and a freight crossing'],
  ['bus-priority.json', 'Bus priority', 'A queue jump, and fire engines that preempt'],
];

export function Welcome(): JSX.Element {
  const open = (name: string): unknown =>
    openInput(remoteFile(name, ADDRESSES[`../../../../examples/${name}`]), []).catch(complain);
  return (
    <section class="welcome">
      {openCase.value && (
        <button class="back" onClick={() => (showsExamples.value = false)}>
          <ArrowLeft /> Back to {openCase.value.name}
        </button>
      )}
      <h2>See the traffic</h2>
      <p class="muted">It is simulated in this browser. Your files are not uploaded.</p>
      <div class="ways">
        <button class="drop" onClick={() => withEditor((editor) => editor.startNew())}>
          <PencilRuler />
          <b>Draw a new network</b>
          <span class="muted">Click out the roads, type the volumes, and run it</span>
        </button>
        <button class="drop" onClick={() => chooseFiles(openLocalFiles)}>
          <Upload />
          <b>Drop a .trf file here, or choose one</b>
          <span class="muted">Or a Synchro UTDF file, a .tno or an OpenStreetMap extract, with any turning counts</span>
          <span class="muted">Add a case’s .ts0 or .tid to replay a run</span>
        </button>
      </div>
      <KeptWork />
      <div class="examples">
        {EXAMPLES.map(([name, title, summary]) => (
          <button key={name} onClick={() => open(name)}>
            <b>{title}</b>
            <span class="muted">{summary}</span>
          </button>
        ))}
      </div>
      <p class="muted">An independent implementation of CORSIM, not FHWA’s or McTrans’s.</p>
    </section>
  );
}
