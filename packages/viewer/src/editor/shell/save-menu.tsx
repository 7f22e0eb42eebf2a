import { ChevronDown, Save } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isSaving, save, saveAs } from '../saving/save.js';
import { revert } from '../working/change.js';
import { isUnsaved } from '../working/copy.js';
import { isEditing } from '../state.js';

export function SaveMenu(): JSX.Element {
  const [opener, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const items: [label: string, hint: string, choose: () => unknown, isOff?: boolean][] = [
    ['Save as alternative…', 'Only what differs from the saved case', (): unknown => saveAs('alternative')],
    ['Save as JSON…', 'The whole case, whatever is in it', (): unknown => saveAs('json')],
    ['Save as .trf…', 'For CORSIM and TSIS', (): unknown => saveAs('trf')],
    ['Discard the changes', 'Back to the saved case. It can be undone', revert, !isUnsaved.value || !isEditing.value],
  ];
  function place(): void {
    const { bottom, right } = opener.current!.getBoundingClientRect();
    Object.assign(menu.current!.style, { top: `${bottom + 4}px`, right: `${Math.max(8, innerWidth - right)}px` });
  }
  function move(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape' || by) event.stopPropagation();
    if (!by) return;
    const buttons = [...menu.current!.querySelectorAll<HTMLElement>('button:enabled')];
    buttons.at((buttons.indexOf(event.target as HTMLElement) + by) % buttons.length)!.focus();
  }
  return (
    <div class="save">
      <button
        class={isUnsaved.value ? 'primary' : ''}
        title="Save (Ctrl+S)"
        aria-busy={isSaving.value}
        onClick={() => save()}
      >
        <Save /> Save
      </button>
      <button
        ref={opener}
        class={isUnsaved.value ? 'primary' : ''}
        aria-label="More ways to save"
        title="More ways to save"
        popovertarget="save-menu"
        onClick={place}
      >
        <ChevronDown />
      </button>
      <div ref={menu} id="save-menu" popover="auto" onKeyDown={move}>
        {items.map(([label, hint, choose, isOff], index) => (
          <button
            key={label}
            aria-label={label}
            autofocus={index === 0}
            disabled={isOff}
            onClick={() => (menu.current!.hidePopover(), choose())}
          >
            {label} <span class="muted">{hint}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
