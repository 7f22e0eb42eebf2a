import { useSignal } from '@preact/signals';
import { Download, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { completeConfiguration, readConfiguration } from '@corsim/outproc';
import { formatNumber, wordsOf } from '../results/format.js';
import { reasonOf } from '../run/protocol.js';
import { companion, stemOf } from '../state/companions.js';
import type { OpenCase } from '../state/state.js';
import { IconButton, save } from '../ui/widgets.js';
import { FormatFields, MeasureFields, SeedFields } from './study-form.js';
import type { StudyOutcome, StudyReply, StudyRequest } from './study-worker.js';

function Outcome({ files, keyMeasures, warnings }: StudyOutcome): JSX.Element {
  return (
    <section class="outcome" aria-label="Results of the runs">
      {keyMeasures.map(({ measure, unit, object, statistics }) => (
        <p key={object.label + measure}>
          <span class="muted">
            {object.label}: {wordsOf(measure).toLowerCase()}
          </span>
          <b>{formatNumber(statistics.mean)}</b> {unit} ± {formatNumber(statistics.percentError)}%
        </p>
      ))}
      {files.map((file) => (
        <button key={file.name} type="button" class="primary" onClick={() => save(file.name, file)}>
          <Download /> {file.name}
        </button>
      ))}
      {warnings.map((text) => (
        <div key={text} class="warning">
          {text}
        </div>
      ))}
    </section>
  );
}

export function StudyDialog({ open, onClose }: { open: OpenCase; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const worker = useRef<Worker | undefined>(undefined);
  const configuration = useSignal(completeConfiguration());
  const runs = useSignal(10);
  const seedFile = useSignal<File | undefined>(undefined);
  const status = useSignal<StudyReply | undefined>(undefined);
  const caseName = stemOf(open.name);
  const fail = (error: unknown): unknown => (status.value = { error: reasonOf(error) });

  async function loadConfiguration(): Promise<void> {
    const file = companion(open.files, open.name, '.cfg');
    if (file) configuration.value = completeConfiguration(await readConfiguration(await (await file.read()).text()));
  }
  useEffect(() => {
    dialog.current!.showModal();
    loadConfiguration().catch(fail);
    return () => worker.current?.terminate();
  }, []);

  function stop(reply?: StudyReply): void {
    worker.current?.terminate();
    status.value = reply;
  }

  async function run(): Promise<void> {
    const { use, processor, seeds } = configuration.value;
    if (use || processor)
      throw new Error('This .cfg names another configuration or a processor. Run it with the corsim command.');
    if (seeds?.file && !seedFile.value)
      throw new Error(`This .cfg takes its seeds from ${seeds.file}. Choose that file above.`);
    // The same check as the command makes of a saved .cfg.
    const checked = await readConfiguration(JSON.stringify(configuration.value));
    const request: StudyRequest = {
      scenario: open.scenario!,
      caseName,
      runs: runs.value,
      configuration: checked,
      seedText: await seedFile.value?.text(),
    };
    stop({ progress: 0 });
    worker.current = new Worker(new URL('./study-worker.ts', import.meta.url), { type: 'module' });
    worker.current.onmessage = ({ data }: MessageEvent<StudyReply>): unknown =>
      'progress' in data ? (status.value = data) : stop(data);
    worker.current.onerror = ({ message }): void => stop({ error: `The runs stopped: ${message}` });
    worker.current.postMessage(request);
  }

  function chooseSeedFile(file?: File): void {
    seedFile.value = file;
    configuration.value = { ...configuration.value, seeds: { ...configuration.value.seeds, file: file?.name } };
  }

  const reply = status.value;
  return (
    <dialog ref={dialog} onClose={onClose} aria-label="Multiple runs">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run().catch(fail);
        }}
      >
        <header>
          <h2>Multiple runs</h2>
          <IconButton icon={X} label="Close" onClick={onClose} />
        </header>
        <div class="columns">
          <fieldset>
            <legend>Runs and seeds</legend>
            <label class="field">
              Number of runs
              <input
                type="number"
                required
                min="1"
                max="1000"
                value={runs.value}
                onInput={({ currentTarget }) => (runs.value = currentTarget.valueAsNumber)}
              />
            </label>
            <SeedFields configuration={configuration} />
            <label class="stacked">
              Seed file, in place of random.rns
              <input
                type="file"
                accept=".rns"
                onChange={({ currentTarget }) => chooseSeedFile(currentTarget.files?.[0])}
              />
            </label>
          </fieldset>
          <MeasureFields configuration={configuration} />
          <FormatFields configuration={configuration} />
        </div>
        {reply && 'outcome' in reply && <Outcome {...reply.outcome} />}
        <footer>
          <button
            type="button"
            onClick={() => save(`${caseName}.cfg`, `${JSON.stringify(configuration.value, undefined, 2)}\n`)}
          >
            Save .cfg
          </button>
          <span class="grow error" role="alert">
            {reply && 'error' in reply && reply.error}
            {reply && 'progress' in reply && <progress aria-label="Progress" value={reply.progress} />}
          </span>
          {reply && 'progress' in reply ? (
            <button key="stop" type="button" onClick={() => stop()}>
              Stop
            </button>
          ) : (
            <button key="run" class="primary">
              Run
            </button>
          )}
        </footer>
      </form>
    </dialog>
  );
}
