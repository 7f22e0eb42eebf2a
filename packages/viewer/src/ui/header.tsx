import { findPlace } from '@corsim/geometry';
import { useSignal } from '@preact/signals';
import { Dices, FolderOpen, Moon, Route, Search, Sun } from 'lucide-preact';
import type { JSX } from 'preact';
import { canReplay, complain, openLocalFiles, restart } from '../state/open.js';
import { isReplay, openCase, reveal, theme } from '../state/state.js';
import { chooseFiles } from './files.js';
import { Choice, IconButton } from './widgets.js';

function SearchBox(): JSX.Element {
  function search(input: HTMLInputElement): void {
    const found = findPlace(openCase.value!.scene.network, input.value);
    if (found) reveal(found);
    input.setCustomValidity(found ? '' : 'There is no such node or link. Try 12, or 12 15, or part of a name.');
    input.reportValidity();
  }
  return (
    <label class="search">
      <Search />
      <input
        id="search"
        type="search"
        aria-label="Find a node or link"
        placeholder="Find a node or link"
        onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && search(currentTarget)}
      />
      <kbd>/</kbd>
    </label>
  );
}

export function Header(): JSX.Element {
  const open = openCase.value;
  const study = useSignal<typeof import('../study/study-dialog.js') | undefined>(undefined);
  const isDark = theme.value === 'dark';
  const Dialog = study.value?.StudyDialog;
  return (
    <header class="top">
      <span class="logo">
        <Route />
      </span>
      <h1>{open?.name ?? 'Traffic viewer'}</h1>
      <span class="grow muted title">{open?.scenario?.about.title[0]}</span>
      {open && canReplay(open.files) && (
        <Choice
          label="Show"
          value={isReplay.value}
          options={[
            [false, 'A new run'],
            [true, 'The recording'],
          ]}
          onChange={(value) => restart(value).catch(complain)}
        />
      )}
      {open && <SearchBox />}
      <button onClick={() => chooseFiles(openLocalFiles)}>
        <FolderOpen /> Open
      </button>
      {open?.scenario && (
        <button onClick={() => import('../study/study-dialog.js').then((module) => (study.value = module), complain)}>
          <Dices /> Multiple runs
        </button>
      )}
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Light theme' : 'Dark theme'}
        onClick={() => (theme.value = isDark ? 'light' : 'dark')}
      />
      {Dialog && open?.scenario && <Dialog open={open} onClose={() => (study.value = undefined)} />}
    </header>
  );
}
