import { signal } from '@preact/signals';
import { Columns3, FileText, type LucideIcon, Play, Square, WandSparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { OpenCase } from '../../state/case.js';
import { complain } from '../../state/open.js';
import type { Work } from '../../study/workers/work.js';
import { isEditing } from '../state.js';
import './run-tools.css';
import { type DialogProps, onAnotherCase, works } from './works.js';

type Dialog = (props: DialogProps) => JSX.Element;

interface Study {
  label: string;
  hint: string;
  icon: LucideIcon;
  work: Pick<Work<unknown>, 'progress' | 'error' | 'isUnseen'>;
  load(): Promise<Dialog>;
}

const STUDIES: Study[] = [
  {
    label: 'Optimise',
    hint: 'Retime the signals',
    icon: WandSparkles,
    work: works.optimise,
    load: async () => (await import('./optimise/optimise-dialog.js')).OptimiseDialog,
  },
  {
    label: 'Report',
    hint: 'Write the study report',
    icon: FileText,
    work: works.report,
    load: async () => (await import('./dialogs/report-dialog.js')).ReportDialog,
  },
  {
    label: 'Compare',
    hint: 'Compare alternatives',
    icon: Columns3,
    work: works.compare,
    load: async () => (await import('./compare/compare-dialog.js')).CompareDialog,
  },
];

const levels = signal<typeof import('./levels/levels.js') | undefined>(undefined);
const dialog = signal<Dialog | undefined>(undefined);

onAnotherCase(() => (dialog.value = undefined));

async function run(): Promise<void> {
  levels.value ??= await import('./levels/levels.js');
  levels.value.showLevels();
}

function runOnKey(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  run().catch(complain);
}

/** How a study is getting on, for when its dialog is closed. */
function Standing({ work: { progress, error, isUnseen } }: Pick<Study, 'work'>): JSX.Element | null {
  if (progress.value) return <span class="badge">{Math.floor(100 * progress.value.share)}%</span>;
  if (error.value) return <span class="badge error">!</span>;
  return isUnseen.value ? <span class="badge">done</span> : null;
}

function RunButton(): JSX.Element {
  const isRunning = Boolean(works.levels.progress.value);
  // Beside the controls of the animation, Run would seem to be one of them.
  const label = isEditing.value ? 'Run' : 'Levels';
  return (
    <button
      class={isEditing.value ? 'primary run' : 'run'}
      title={isRunning ? 'Stop the runs' : 'Simulate, and put the levels of service on the map (Ctrl+Enter)'}
      aria-keyshortcuts="Control+Enter Meta+Enter"
      onClick={() => (isRunning ? works.levels.stop() : run().catch(complain))}
    >
      {isRunning ? <Square /> : <Play />} {isRunning ? 'Stop' : label}
    </button>
  );
}

/** The bar at the foot of the map, and what it opens. The code of each is loaded when it is first used. */
export function RunTools({ open }: { open: OpenCase }): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', runOnKey);
    return () => removeEventListener('keydown', runOnKey);
  }, []);
  const [Levels, Dialog] = [levels.value?.Levels, dialog.value];
  return (
    <>
      {Levels && <Levels open={open} />}
      <div class="card run-tools" role="group" aria-label="Studies">
        <RunButton />
        {STUDIES.map(({ label, hint, icon: Icon, work, load }) => (
          <button
            key={label}
            aria-label={label}
            title={hint}
            onClick={() => load().then((loaded) => (dialog.value = loaded), complain)}
          >
            <Icon /> <span class="words">{label}</span> <Standing work={work} />
          </button>
        ))}
      </div>
      {Dialog && <Dialog open={open} onClose={() => (dialog.value = undefined)} />}
    </>
  );
}
