import { useSignal } from '@preact/signals';
import { Dices, FilePlus2, FolderOpen, LayoutGrid, Moon, Route, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import { shell, withEditor } from '../editor/load.js';
import { isEditing } from '../editor/state.js';
import { canReplay } from '../state/companions.js';
import { openLocalFiles } from '../state/drops.js';
import { complain } from '../state/open.js';
import { restart } from '../state/restart.js';
import { isReplay, openCase, player, showsExamples, study, theme } from '../state/state.js';
import { chooseFiles } from './files.js';
import { SearchBox } from './search-box.js';
import { Choice, IconButton, Switch } from './widgets.js';

function ReplayChoice(): JSX.Element {
  // A recording takes a while to read, and may turn out to be unusable.
  const wanted = useSignal<boolean | undefined>(undefined);
  async function show(value: boolean): Promise<void> {
    wanted.value = value;
    await restart(value).catch(complain);
    wanted.value = undefined;
  }
  return (
    <Choice
      label="Show"
      value={wanted.value ?? isReplay.value}
      options={[
        [false, 'A new run'],
        [true, 'The recording'],
      ]}
      onChange={show}
    />
  );
}

/** How the runs are getting on, for when their dialog is closed. */
function StudyBadge(): JSX.Element | null {
  const { progress, result, error } = study.value ?? {};
  if (progress?.value !== undefined) return <span class="badge">{Math.floor(100 * progress.value.share)}%</span>;
  if (error?.value) return <span class="badge error">!</span>;
  return result?.value ? <span class="badge">done</span> : null;
}

function ModeSwitch(): JSX.Element {
  return (
    <Switch
      label="Mode"
      value={isEditing.value}
      options={[
        [true, 'Edit'],
        [false, 'Watch'],
      ]}
      onChange={(edits) => withEditor((editor) => (edits ? editor.startEditing() : editor.watch()))}
    />
  );
}

function showExamples(): void {
  player.value?.pause();
  showsExamples.value = true;
}

export function Header(): JSX.Element {
  const open = openCase.value;
  const dialog = useSignal<typeof import('../study/study-dialog.js') | undefined>(undefined);
  const isDark = theme.value === 'dark';
  const Dialog = dialog.value?.StudyDialog;
  const { CaseTools, UnsavedMark } = shell.value ?? {};
  return (
    <header class="top">
      <span class="logo">
        <Route />
      </span>
      <h1>{open?.name ?? 'Traffic viewer'}</h1>
      {UnsavedMark && <UnsavedMark />}
      <span class="grow muted title">{open?.scenario?.about.title[0]}</span>
      {open && !showsExamples.value && <ModeSwitch />}
      {CaseTools && !showsExamples.value && <CaseTools />}
      {open && !isEditing.value && canReplay(open.files) && <ReplayChoice />}
      {open && <SearchBox key={open.id} open={open} />}
      <button aria-label="New" title="New" onClick={() => withEditor((editor) => editor.startNew())}>
        <FilePlus2 /> <span class="wide">New</span>
      </button>
      <button aria-label="Open" title="Open" onClick={() => chooseFiles(openLocalFiles)}>
        <FolderOpen /> <span class="wide">Open</span>
      </button>
      {open && (
        <button aria-label="Examples" title="Examples" onClick={showExamples}>
          <LayoutGrid /> <span class="wide">Examples</span>
        </button>
      )}
      {open?.scenario && !isEditing.value && (
        <button
          aria-label="Multiple runs"
          title="Multiple runs"
          onClick={() => import('../study/study-dialog.js').then((module) => (dialog.value = module), complain)}
        >
          <Dices /> <span class="wide">Multiple runs</span> <StudyBadge />
        </button>
      )}
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Light theme' : 'Dark theme'}
        onClick={() => (theme.value = isDark ? 'light' : 'dark')}
      />
      {Dialog && open?.scenario && <Dialog open={open} onClose={() => (dialog.value = undefined)} />}
    </header>
  );
}
