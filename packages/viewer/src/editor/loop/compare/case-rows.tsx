import type { ScenarioInput } from '@corsim/scenario';
import { editsBetween, isEqual } from '@corsim/scenario/internal/formats';
import { useSignal } from '@preact/signals';
import { ArrowUp, BookmarkPlus, Download, FolderOpen, History, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { reasonOf } from '../../../run/protocol.js';
import { localFile } from '../../../state/local-file.js';
import { chooseFiles, save } from '../../../ui/files.js';
import { Check, IconButton } from '../../../ui/widgets.js';
import { asJson } from '../../saving/files.js';
import { isEditing, working } from '../../state.js';
import { change } from '../../working/change.js';
import type { DialogProps } from '../works.js';
import { addFiles, keep, roster, rows, setAdded } from './cases.js';
import { type Entry, movedUp, type Roster, type Row } from './roster.js';

const KINDS: Record<Entry['kind'], string> = {
  base: 'The base of this alternative',
  opened: 'as it was opened',
  saved: 'without the edits since',
  kept: 'kept',
  file: 'file',
  current: 'on the map now',
};

const set = (some: Partial<Roster>): unknown => (roster.value = { ...roster.value, ...some });

function restore(name: string, input: ScenarioInput): void {
  const edits = editsBetween(working.value!.input, input, { isLasting: false });
  change(`Go back to ${name}`, edits, { remarks: [`The map now has ${name}.`] });
}

function CaseRow({ row, place, onClose }: { row: Row; place: number; onClose(): void }): JSX.Element {
  const { name, kind, input, studied, isTicked } = row;
  const { ticks, added } = roster.value;
  const { [name]: _, ...otherTicks } = ticks;
  return (
    <tr>
      <th scope="row">
        <Check label={name} isOn={isTicked} onChange={(isOn) => set({ ticks: { ...ticks, [name]: isOn } })} />
      </th>
      <td class="muted">{KINDS[kind]}</td>
      <td>{row === rows.value.find((each) => each.isTicked) && <span class="badge">Base</span>}</td>
      <td class="row-tools">
        {input && isEditing.value && kind !== 'current' && (
          <IconButton
            icon={History}
            label={`Put ${name} on the map`}
            disabled={isEqual(input, working.value!.input)}
            onClick={() => (onClose(), restore(name, input))}
          />
        )}
        {kind === 'kept' && (
          <IconButton
            icon={Download}
            label={`Save ${name} as JSON`}
            onClick={() => save(`${name}.json`, new Blob([asJson(input ?? studied!.scenario).content as BlobPart]))}
          />
        )}
        {(kind === 'kept' || kind === 'file') && (
          <IconButton
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={() => (set({ ticks: otherTicks }), setAdded(added.filter((each) => each.name !== name)))}
          />
        )}
        <IconButton
          icon={ArrowUp}
          label={`Move ${name} up`}
          disabled={place === 0}
          onClick={() => set({ order: movedUp(rows.value, place) })}
        />
      </td>
    </tr>
  );
}

/** The cases, and the two ways of adding one. */
export function CaseRows({ open, onClose }: DialogProps): JSX.Element {
  const [name, refusals] = [useSignal(''), useSignal<string[]>([])];
  const refuse = (fault: unknown): unknown => (refusals.value = [reasonOf(fault)]);
  const usualName = `Alternative ${roster.value.added.filter(({ kind }) => kind === 'kept').length + 1}`;

  function onKeep(event: Event): void {
    event.preventDefault();
    keep(open, name.value.trim() || usualName).catch(refuse);
    name.value = '';
  }
  function take(files: FileList): void {
    addFiles(open, [...files].map(localFile)).then((reasons) => (refusals.value = reasons), refuse);
  }
  function onDrop(event: DragEvent): void {
    event.preventDefault();
    // The page would open it in the place of this case.
    event.stopImmediatePropagation();
    if (event.dataTransfer) take(event.dataTransfer.files);
  }
  useEffect(() => {
    addEventListener('drop', onDrop, true);
    return () => removeEventListener('drop', onDrop, true);
  });
  return (
    <fieldset class="across">
      <div class="study-rows">
        <table aria-label="Cases">
          <tbody>
            {rows.value.map((row, place) => (
              <CaseRow key={row.name} row={row} place={place} onClose={onClose} />
            ))}
          </tbody>
        </table>
      </div>
      <div class="study-actions">
        <form onSubmit={onKeep}>
          <input
            aria-label="Name of the alternative"
            placeholder={usualName}
            maxLength={60}
            value={name.value}
            onInput={({ currentTarget }) => (name.value = currentTarget.value)}
          />
          <button disabled={!open.scenario} title="Keep the case as it is now, under this name, and go on editing">
            <BookmarkPlus /> Keep this version
          </button>
        </form>
        <span class="grow" />
        <button title="Cases or alternatives. They can also be dropped here" onClick={() => chooseFiles(take)}>
          <FolderOpen /> Add files
        </button>
      </div>
      {refusals.value.map((text) => (
        <p key={text} class="error" role="alert">
          {text}
        </p>
      ))}
    </fieldset>
  );
}
