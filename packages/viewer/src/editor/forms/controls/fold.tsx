import type { Diagnostic } from '@corsim/scenario';
import { signal } from '@preact/signals';
import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { Spot } from '../spots/spot.js';
import { useHelp } from './help.js';
import { NoteCount } from './notes.js';

/** Those that the user has opened or closed, by name. They stay so while other things are picked. */
const toggled = signal<ReadonlyMap<string, boolean>>(new Map());

export function setOpen(name: string, isOpen = true): void {
  toggled.value = new Map(toggled.value).set(name, isOpen);
}

/** Opens the item that has just been put at the end of what a list was given, and gives it the focus. */
export function openLast({ at, given }: Spot): void {
  const name = `${at}[${Array.isArray(given) ? given.length : 0}]`;
  setOpen(at);
  setOpen(name);
  requestAnimationFrame(() => {
    const fold = document.querySelector(`[data-fold="${CSS.escape(name)}"]`);
    fold?.querySelector('button')?.focus();
    fold?.scrollIntoView({ block: 'nearest' });
  });
}

interface FoldProps {
  name: string;
  title: string;
  /** Under the title. */
  facts?: string;
  count?: number;
  kind?: 'section' | 'item' | 'member';
  startsOpen?: boolean;
  /** Whose help it has. */
  spot?: Spot;
  findings?: readonly Diagnostic[];
  actions?: ComponentChildren;
  /** Called only while it is open. */
  children(): ComponentChildren;
}

export function Fold(props: FoldProps): JSX.Element {
  const { name, title, facts, count, kind = 'member', startsOpen = false, findings = [], actions, children } = props;
  const isOpen = toggled.value.get(name) ?? startsOpen;
  const help = useHelp(props.spot);
  return (
    <div class={`fold ${kind}`} data-fold={name}>
      <div class="fold-head" {...help.attributes}>
        <button type="button" aria-expanded={isOpen} aria-describedby={help.id} onClick={() => setOpen(name, !isOpen)}>
          <ChevronRight />
          <span class="grow">
            {title}
            {count ? <span class="muted"> {count.toLocaleString('en-US')}</span> : null}
            {facts && !isOpen && <small>{facts}</small>}
          </span>
          {!isOpen && <NoteCount findings={findings} />}
        </button>
        {actions}
        {help.tip}
      </div>
      {isOpen && (
        <div class="fold-body" role="group" aria-label={title}>
          {children()}
        </div>
      )}
    </div>
  );
}
