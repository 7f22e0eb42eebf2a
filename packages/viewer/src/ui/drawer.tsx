import { useSignal } from '@preact/signals';
import { ChevronsDown, ChevronsUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { isEditing } from '../editor/state.js';
import type { OpenCase } from '../state/case.js';
import { messages, standstills, tab, type Tab } from '../state/state.js';
import { Diagram } from './diagram.js';
import { FirstMessage, Input, Messages } from './messages.js';
import { Standstills } from './standstills.js';
import { Table } from './table.js';
import { IconButton } from './widgets.js';

const PANELS: Record<Tab, (open: OpenCase) => JSX.Element> = {
  Messages: (open) => <Messages open={open} />,
  Input: (open) => <Input open={open} />,
  Table: (open) => <Table open={open} />,
  'Time–space': (open) => <Diagram key="time" open={open} isHeatMap={false} />,
  'Heat map': (open) => <Diagram key="heat" open={open} isHeatMap />,
  Standstills: (open) => <Standstills open={open} />,
};

function Counts(): JSX.Element {
  return (
    <>
      {(['error', 'warning'] as const).map((kind) => {
        const count = messages.value.filter(({ severity }) => severity === kind).length;
        return (
          count > 0 && (
            <span key={kind} class={`badge ${kind}`} title={`${kind}s`}>
              {count}
            </span>
          )
        );
      })}
    </>
  );
}

export function Drawer({ open }: { open: OpenCase }): JSX.Element {
  const isTall = useSignal(false);
  const stood = standstills.value.length;
  const isIdle: Partial<Record<Tab, boolean>> = { Standstills: stood === 0, Input: open.lines.length === 0 };
  const names = (Object.keys(PANELS) as Tab[]).filter(
    (name) => name === tab.value || (isEditing.value ? name === 'Messages' : !isIdle[name]),
  );
  return (
    <section class={`drawer ${tab.value ? 'open' : ''} ${isTall.value ? 'tall' : ''} ${isEditing.value ? 'low' : ''}`}>
      <nav aria-label="Panels">
        {names.map((name) => (
          <button
            key={name}
            aria-expanded={tab.value === name}
            onClick={() => (tab.value = tab.value === name ? undefined : name)}
          >
            {name}
            {name === 'Messages' && <Counts />}
            {name === 'Standstills' && stood > 0 && <span class="badge warning">{stood}</span>}
          </button>
        ))}
        {isEditing.value && !tab.value && <FirstMessage open={open} />}
        {tab.value && (
          <IconButton
            icon={isTall.value ? ChevronsDown : ChevronsUp}
            label={isTall.value ? 'Lower the panel' : 'Raise the panel'}
            onClick={() => (isTall.value = !isTall.value)}
          />
        )}
      </nav>
      {tab.value && PANELS[tab.value](open)}
    </section>
  );
}
