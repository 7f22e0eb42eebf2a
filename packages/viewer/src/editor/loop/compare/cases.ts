// The roster of the open case, and what can be done to it.
import { checkScenario, type Driving } from '@corsim/scenario';
import { batch, computed, effect, signal } from '@preact/signals';
import type { CaseFile, OpenCase } from '../../../state/case.js';
import { chosenDriving, openCase } from '../../../state/state.js';
import type { StudiedCase } from '../../../study/tasks/page-source.js';
import { isEditing, working } from '../../state.js';
import { workingCopy } from '../../working/copy.js';
import { studiedVersion } from '../studied.js';
import { onAnotherCase } from '../works.js';
import { readCases } from './read-cases.js';
import { EMPTY_ROSTER, type Entry, freeName, rowsOf, VERSION_NAMES } from './roster.js';

export const roster = signal(EMPTY_ROSTER);

onAnotherCase(() => (roster.value = EMPTY_ROSTER));

/** The working copy has the versions that were kept in the editor, so that they outlast a reload as its edits do. */
export function setAdded(added: Entry[]): void {
  const versions = added.flatMap(({ name, input }) => (input ? [{ name, input }] : []));
  batch(() => {
    roster.value = { ...roster.value, added };
    workingCopy.value &&= { ...workingCopy.value, versions };
  });
}

effect(() => {
  const { added } = roster.value;
  const lost = (workingCopy.value?.versions ?? []).filter(({ name }) => !added.some((each) => each.name === name));
  if (lost.length > 0)
    roster.value = { ...roster.value, added: [...lost.map((each): Entry => ({ ...each, kind: 'kept' })), ...added] };
});

export const rows = computed(() => {
  const { history: { first } = {}, saved: last, base } = workingCopy.value ?? {};
  // A new case starts with no road.
  const opened = first?.streets?.links?.length || first?.freeways?.links?.length ? first : undefined;
  const saved = last?.input === first ? undefined : last?.input;
  return rowsOf({ name: openCase.value?.name ?? '', current: working.value?.input, opened, saved, base }, roster.value);
});

/** The editor runs a case in its own way of driving, and the viewer in any that was chosen. */
const driving = (): Driving | undefined => (isEditing.value ? undefined : chosenDriving.value);

function add(entry: Entry): void {
  const { added } = roster.value;
  const taken = [
    openCase.value!.name,
    ...Object.values(VERSION_NAMES),
    ...[...rows.value, ...added].map(({ name }) => name),
  ];
  setAdded([...added, { ...entry, name: freeName(entry.name, taken) }]);
}

export async function keep(open: OpenCase, name: string): Promise<void> {
  const input = working.value?.input;
  add({ name, kind: 'kept', ...(input ? { input } : { studied: await studiedVersion(open, open.scenario!) }) });
}

/** Gives the reason for each that it refuses. */
export async function addFiles(open: OpenCase, files: CaseFile[]): Promise<string[]> {
  const held = roster.value.added.flatMap(({ kind, studied }) => (kind === 'file' ? studied!.files : []));
  const known = [open, ...held].map(({ name, content }) => ({
    name,
    read: async () => new Blob([content as BlobPart]),
  }));
  const { cases, refusals } = await readCases(
    files,
    [...known, ...open.files.filter(({ isBase }) => isBase)],
    driving(),
  );
  // The open case may have come along only as the base of the others.
  const isOpen = ({ name, files: [own] }: StudiedCase): boolean =>
    files.length > 1 && name === open.name && isEqualBytes(own.content, open.content);
  if (openCase.value?.id === open.id)
    for (const studied of cases) if (!isOpen(studied)) add({ name: studied.name, kind: 'file', studied });
  return refusals;
}

const isEqualBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

export async function studiedOf(open: OpenCase, { name, kind, input, studied }: Entry): Promise<StudiedCase> {
  if (studied) return { ...studied, name };
  const scenario = kind === 'current' ? open.scenario : checkScenario(input, { driving: driving() }).scenario;
  if (!scenario) throw new Error(`“${name}” has errors, so it cannot be run. Untick it.`);
  return { ...(await studiedVersion(open, scenario, input)), name };
}
