import { isEqual } from '@corsim/scenario/internal/formats';
import { useSignal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { plural } from '../../../results/format.js';
import type { OpenCase } from '../../../state/case.js';
import { capacity } from '../../../study/workers/perform.js';
import type { Work } from '../../../study/workers/work.js';
import { IconButton, Switch } from '../../../ui/widgets.js';
import type { Made } from '../works.js';
import './dialogs.css';

interface StudyFrameProps<Result> {
  title: string;
  /** Of the button that starts it. */
  action: string;
  open: OpenCase;
  work: Work<Made<Result>>;
  /** As they now are, to compare with those of the result. */
  settings: string;
  /** Why it cannot be started. */
  hindrance?: string;
  /** Its settings. */
  children: ComponentChildren;
  results(made: Made<Result>): JSX.Element;
  /** Set if the results say for themselves what a change to the case means. */
  explainsChanges?: boolean;
  onStart(): void;
  onClose(): void;
}

/** An estimate from the first moments would be mostly the time that the workers take to start. */
function timeLeft(share: number, started: number): string {
  const seconds = (performance.now() - started) / 1000;
  if (seconds < 4 || share < 0.03 || share >= 1) return '';
  const left = (seconds * (1 - share)) / share;
  return left < 55 ? `About ${10 * Math.ceil(left / 10)} s left.` : `About ${Math.round(left / 60)} min left.`;
}

/** What Optimise, Report and Compare share: settings, then progress, then a page. */
export function StudyFrame<Result>(props: StudyFrameProps<Result>): JSX.Element {
  const { title, action, open, work, settings, hindrance, children, results, explainsChanges, onStart, onClose } =
    props;
  const dialog = useRef<HTMLDialogElement>(null);
  const [made, progress, error] = [work.result.value, work.progress.value, work.error.value];
  const isOfCase = useMemo(() => !made?.scenario || isEqual(made.scenario, open.scenario), [made, open.scenario]);
  const isCurrent = isOfCase && made?.settings === settings;
  // Until the user chooses, it shows results that still hold or that have just come.
  const opening = useRef({ made, showsIt: isCurrent || explainsChanges || work.isUnseen.peek() });
  const choice = useSignal<{ of: unknown; showsResults: boolean } | undefined>(undefined);
  const usual = made !== opening.current.made || Boolean(opening.current.showsIt && !progress && !error);
  const showsResults = made !== undefined && (choice.value?.of === made ? choice.value.showsResults : usual);
  const choose = (shows: boolean): unknown => (choice.value = { of: made, showsResults: shows });

  useLayoutEffect(() => {
    const [element, opener] = [dialog.current!, document.activeElement as HTMLElement | null];
    element.showModal();
    return () => (element.close(), opener?.focus());
  }, []);
  useLayoutEffect(() => void (work.isUnseen.value = false), [made]);
  // The button that had the focus may have gone with the settings.
  useEffect(() => {
    dialog.current!.querySelector<HTMLElement>('.primary:enabled, .switch [aria-pressed=true]')?.focus();
    if (!showsResults) dialog.current!.querySelector<HTMLElement>('footer button:enabled')?.focus();
  }, [made]);

  return (
    <dialog ref={dialog} class={`study ${showsResults ? 'with-page' : ''}`} aria-label={title} onClose={onClose}>
      <header>
        <h2 class="grow">{title}</h2>
        {made && (
          <Switch
            label="Show"
            value={showsResults}
            options={[
              [false, 'Settings'],
              [true, 'Results'],
            ]}
            onChange={choose}
          />
        )}
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      {showsResults && !isCurrent && (isOfCase || !explainsChanges) && (
        <p class="study-note warning" role="status">
          Out of date: these results are from before the {isOfCase ? 'settings were' : 'case was'} changed.
        </p>
      )}
      {showsResults ? results(made) : <div class="study-settings">{children}</div>}
      {(!showsResults || progress) && (
        <footer>
          <div class="grow">
            {progress ? (
              <>
                <progress aria-label="Progress" value={progress.share} />
                <p class="muted">
                  {progress.text ?? `Simulating on ${plural(capacity, 'worker')}`}.{' '}
                  {timeLeft(progress.share, work.started)} It goes on if you close this.
                </p>
              </>
            ) : (
              <p class={hindrance ? 'warning' : 'error'} role="alert">
                {hindrance ?? error}
              </p>
            )}
          </div>
          <button
            class={progress ? '' : 'primary'}
            disabled={!progress && hindrance !== undefined}
            onClick={() => (progress ? work.stop() : (choose(false), onStart()))}
          >
            {progress ? 'Cancel' : action}
          </button>
        </footer>
      )}
    </dialog>
  );
}
