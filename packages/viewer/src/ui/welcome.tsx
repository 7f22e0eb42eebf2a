import { Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { complain, openFiles, openLocalFiles, remoteFile } from '../state/open.js';
import { messages } from '../state/state.js';
import { chooseFiles } from './files.js';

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
];

export function Welcome(): JSX.Element {
  const open = (name: string): unknown =>
    openFiles([remoteFile(name, ADDRESSES[`../../../../examples/${name}`])]).catch(complain);
  return (
    <section class="welcome">
      <h2>See the traffic</h2>
      <p class="muted">It is simulated in this browser. Your files are not uploaded.</p>
      <button class="drop" onClick={() => chooseFiles(openLocalFiles)}>
        <Upload />
        <b>Drop a .trf file here, or choose one</b>
        <span class="muted">Add its .ts0 or .tid to replay a run</span>
      </button>
      <p class="error" role="alert">
        {messages.value.at(-1)?.text}
      </p>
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
