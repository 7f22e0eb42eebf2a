import { signal, useSignal, type Signal } from '@preact/signals';
import { Download, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { completeConfiguration, readConfiguration, type Configuration } from '@corsim/outproc';
import { formatNumber, wordsOf } from '../results/format.js';
import { reasonOf } from '../run/protocol.js';
import { companion, stemOf } from '../state/companions.js';
import type { OpenCase } from '../state/state.js';
import { chooseFiles, save } from '../ui/files.js';
import { Amount, IconButton } from '../ui/widgets.js';
import { FormatFields } from './format-fields.js';
import { MeasureFields } from './measure-fields.js';
import { SeedFields } from './seed-fields.js';
import type { ObjectsByClass, StudyOutcome, StudyReply, StudyRequest } from './study-worker.js';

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

interface Settings {
  configuration: Signal<Configuration>;
  runs: Signal<number>;
  seedFile: Signal<File | undefined>;
}

/** The settings outlast the dialog, so that it can be closed to look at the map. */
const kept = new WeakMap<OpenCase, Settings>();

function startWorker(
  request: StudyRequest | Pick<StudyRequest, 'scenario'>,
  onReply: (reply: StudyReply) => void,
): Worker {
  const worker = new Worker(new URL('./study-worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<StudyReply>): void => {
    if (!('progress' in data)) worker.terminate();
    onReply(data);
  };
  worker.onerror = ({ message }): void => onReply({ error: `The runs stopped: ${message}` });
  worker.postMessage(request);
  return worker;
}

export function StudyDialog({ open, onClose }: { open: OpenCase; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const worker = useRef<Worker | undefined>(undefined);
  const isNew = !kept.has(open);
  if (isNew) kept.set(open, { configuration: signal(completeConfiguration()), runs: signal(10), seedFile: signal() });
  const { configuration, runs, seedFile } = kept.get(open)!;
  const objects = useSignal<ObjectsByClass | undefined>(undefined);
  const status = useSignal<StudyReply | undefined>(undefined);
  const caseName = stemOf(open.name);
  const fail = (error: unknown): unknown => (status.value = { error: reasonOf(error) });

  async function load(file: Blob): Promise<void> {
    configuration.value = completeConfiguration(await readConfiguration(await file.text()));
    status.value = undefined;
  }
  useEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal();
    if (isNew) companion(open.files, open.name, '.cfg')?.read().then(load).catch(fail);
    const lister = startWorker({ scenario: open.scenario! }, (reply) => {
      if ('objects' in reply) objects.value = reply.objects;
      else status.value = reply;
    });
    return () => {
      lister.terminate();
      stop();
    };
  }, [open]);

  function stop(reply?: StudyReply): void {
    worker.current?.terminate();
    status.value = reply;
  }

  async function run(): Promise<void> {
    const { use, processor, seeds } = configuration.value;
    if (use || processor)
      throw new Error('This .cfg names another configuration or a processor. Run it with the corsim command.');
    if (seeds?.file && !seedFile.value)
      throw new Error(`This .cfg takes its seeds from ${seeds.file}. Choose it as the seed file.`);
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
    worker.current = startWorker(request, (reply) => (status.value = reply));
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
            <Amount
              label="Number of runs"
              min={1}
              max={1000}
              value={runs.value}
              onChange={(count) => (runs.value = count)}
            />
            <Amount
              label="Every nth interval"
              min={1}
              max={9999}
              value={configuration.value.everyIntervals}
              onChange={(everyIntervals) => (configuration.value = { ...configuration.value, everyIntervals })}
            />
            <SeedFields configuration={configuration} />
            <div class="field">
              Seed file
              <button type="button" onClick={() => chooseFiles(([file]) => chooseSeedFile(file), '.rns')}>
                {seedFile.value?.name ?? 'random.rns'}
              </button>
            </div>
          </fieldset>
          <MeasureFields configuration={configuration} objects={objects.value} />
          <FormatFields configuration={configuration} />
        </div>
        {reply && 'outcome' in reply && <Outcome {...reply.outcome} />}
        <footer>
          <button type="button" onClick={() => chooseFiles(([file]) => load(file).catch(fail), '.cfg')}>
            Open .cfg
          </button>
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
