import { useSignal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { stemOf } from '../state/companions.js';
import type { OpenCase } from '../state/case.js';
import { localFile } from '../state/local-file.js';
import { chooseFiles, save } from '../ui/files.js';
import { Amount, IconButton } from '../ui/widgets.js';
import { FormatFields } from './format-fields.js';
import { MeasureFields } from './measure-fields.js';
import { Outcome } from './outcome.js';
import { SeedFields } from './seed-fields.js';
import type { ObjectsByClass } from './tasks/multiple-runs.js';
import { currentStudy } from './current-study.js';

export function StudyDialog({ open, onClose }: { open: OpenCase; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [study, scenario] = [currentStudy(), open.scenario!];
  const { configuration, runs, seedFile, progress, error } = study;
  const objects = useSignal<ObjectsByClass | undefined>(undefined);
  useEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal();
    const fail = (fault: Error): unknown => (error.value = fault.message);
    study.follow(open).catch(fail);
    study.listingOf(scenario).then((listing) => (objects.value = listing.objects), fail);
  }, [scenario]);

  const choose = (ending: string): void =>
    chooseFiles(([file]) => study.attempt(() => study.take(localFile(file))), ending);

  async function saveSettings(): Promise<void> {
    const text = await study.text(scenario).catch((fault: Error) => {
      throw new Error(`Not saved, since the command would refuse it. ${fault.message}`, { cause: fault });
    });
    save(`${stemOf(open.name)}.cfg`, text);
  }

  const seedName = configuration.value.seeds?.file;
  return (
    <dialog ref={dialog} onClose={onClose} aria-label="Multiple runs">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void study.attempt(() => study.run(scenario, open.name));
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
              <button type="button" onClick={() => choose('.rns')}>
                {seedFile.value?.name ?? seedName ?? 'random.rns'}
              </button>
            </div>
            {seedName && <p class="muted">The command looks for {seedName} beside a saved .cfg.</p>}
          </fieldset>
          <MeasureFields configuration={configuration} objects={objects.value} />
          <FormatFields configuration={configuration} />
        </div>
        <Outcome open={open} study={study} onClose={onClose} />
        <footer>
          <button type="button" onClick={() => choose('.cfg')}>
            Open .cfg
          </button>
          <button type="button" onClick={() => study.attempt(saveSettings)}>
            Save .cfg
          </button>
          <span class="grow error" role="alert">
            {error.value}
            {progress.value !== undefined && <progress aria-label="Progress" value={progress.value.share} />}
          </span>
          {progress.value !== undefined ? (
            <button key="stop" type="button" onClick={() => study.stop()}>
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
