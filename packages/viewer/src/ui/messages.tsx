import { labelOf } from '@corsim/geometry';
import { useSignal } from '@preact/signals';
import { CircleX, Copy, Download, Info, Printer, Trash2, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Message } from '../run/protocol.js';
import { stemOf } from '../state/companions.js';
import { complain } from '../state/open.js';
import type { OpenCase } from '../state/case.js';
import { markedLine, messageFilter, messages, reveal, tab, shownDriving } from '../state/state.js';
import { Rows } from './rows.js';
import { printText, save } from './files.js';
import { IconButton } from './widgets.js';

const ICONS = { information: Info, warning: TriangleAlert, error: CircleX };
const MOST_SHOWN = 300;

const textOf = ({ severity, line, text }: Message): string => `${severity}${line ? `, line ${line}` : ''}: ${text}`;

/** Errors come first, and then traffic that stood or went astray, or pages of other warnings would hide them. */
const rankOf = ({ severity, topic }: Message): number =>
  severity === 'error' ? 0 : topic === 'standstill' ? 1 : topic === 'missed' ? 2 : 3;

function MessageRow({ message, open }: { message: Message; open: OpenCase }): JSX.Element {
  const { severity, text, line, link, node, place } = message;
  const { find, nodes } = open.scene.network;
  const road = link && find(link);
  const Icon = ICONS[severity];
  function showLine(): void {
    if (road) reveal({ road });
    markedLine.value = message;
    tab.value = 'Input';
  }
  return (
    <li class={severity}>
      <Icon aria-label={severity} />
      <span class="grow">{text}</span>
      {line && <button onClick={showLine}>line {line}</button>}
      {road && <button onClick={() => reveal({ road })}>{place ?? `link ${labelOf(road)}`}</button>}
      {!road && node && nodes.has(node) && <button onClick={() => reveal({ node })}>{place ?? `node ${node}`}</button>}
    </li>
  );
}

/** What most needs mending, for when the list is closed. */
export function FirstMessage({ open }: { open: OpenCase }): JSX.Element {
  const first = open.faults.find(({ severity }) => severity === 'error') ?? open.faults[0];
  return (
    <ul class="messages first" aria-live="polite">
      {first ? (
        <MessageRow message={first} open={open} />
      ) : (
        <li class="muted">No errors or warnings. It is ready to run.</li>
      )}
    </ul>
  );
}

export function Messages({ open }: { open: OpenCase }): JSX.Element {
  const limit = useSignal(MOST_SHOWN);
  const found = messages.value
    .filter((message) => textOf(message).toLowerCase().includes(messageFilter.value.toLowerCase()))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const drivingLine = (): string => (shownDriving.value ? `Driving: ${shownDriving.value}.\n` : '');
  const text = (): string => found.map((message) => `${textOf(message)}\n`).join('');
  return (
    <>
      <div class="tools">
        <input
          type="search"
          aria-label="Find in messages"
          placeholder="Find"
          value={messageFilter.value}
          onInput={({ currentTarget }) => (messageFilter.value = currentTarget.value)}
        />
        <IconButton
          icon={Copy}
          label="Copy messages"
          onClick={() => navigator.clipboard.writeText(text()).catch(complain)}
        />
        <IconButton
          icon={Download}
          label="Save messages"
          onClick={() => save(`${stemOf(open.name)}.log`, text() + drivingLine())}
        />
        <IconButton icon={Printer} label="Print messages" onClick={() => printText(text())} />
        <IconButton icon={Trash2} label="Clear messages" onClick={() => (messages.value = [])} />
      </div>
      <ul class="scroll messages" role="log">
        {found.slice(0, limit.value).map((message, i) => (
          <MessageRow key={i} message={message} open={open} />
        ))}
        {found.length > limit.value && (
          <li>
            <button onClick={() => (limit.value *= 3)}>{found.length - limit.value} more</button>
          </li>
        )}
      </ul>
    </>
  );
}

export function Input({ open }: { open: OpenCase }): JSX.Element {
  const marked = markedLine.value;
  const faults = new Map(open.faults.map((fault) => [fault.line, fault]));
  function row(index: number): JSX.Element {
    const fault = marked?.line === index + 1 ? marked : faults.get(index + 1);
    const text = open.lines[index].slice(0, 400).padEnd(80);
    const [from, to] = fault?.columns ?? [1, fault ? 80 : 0];
    return (
      <div key={index} class={`line ${fault?.severity ?? ''}`} aria-current={fault && fault === marked}>
        <span class="muted">{index + 1}</span>
        {text.slice(0, from - 1)}
        {fault && <mark>{text.slice(from - 1, to)}</mark>}
        {text.slice(to)}
        {fault && <em>{fault.text}</em>}
      </div>
    );
  }
  return <Rows count={open.lines.length} centre={marked?.line} row={row} />;
}
