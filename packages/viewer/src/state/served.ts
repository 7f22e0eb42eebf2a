import { ofKind, withReplacements } from './companions.js';
import { openInput, type OpenOptions } from './open.js';
import type { CaseFile, ServedCase } from './case.js';
import { isReplay, openCase, servedCase } from './state.js';

export function remoteFile(name: string, address: string): CaseFile {
  return {
    name,
    isRemote: true,
    async read(): Promise<Blob> {
      const response = await fetch(address, { cache: 'no-store' });
      if (!response.ok) throw new Error(`Cannot read ${name}: ${await response.text()}`);
      return response.blob();
    },
  };
}

/** `corsim view` and `corsim edit` answer case.json with their case. On any other host the answer is null. */
export async function askForServed(): Promise<ServedCase | undefined> {
  const response = await fetch('case.json');
  const served: ServedCase | null = await response.json();
  return (servedCase.value = served ? { ...served, home: response.headers.get('Corsim-Case') ?? '' } : undefined);
}

export async function loadServed(isReload: boolean, options: OpenOptions = {}): Promise<void> {
  const served = isReload ? await askForServed() : servedCase.value;
  if (!served || served.isNew) return;
  const [input, ...beside] = served.files.map((name) => remoteFile(name, `case/${encodeURIComponent(name)}`));
  const bases = (served.bases ?? []).map((name, place) => ({
    ...remoteFile(name, `case/bases/${place}`),
    isBase: true,
  }));
  const dropped = isReload ? openCase.value!.files.filter(({ isRemote }) => !isRemote) : [];
  await openInput(
    input,
    [
      ...withReplacements(beside, ofKind(dropped, 'steps', 'intervals')),
      ...dropped.filter(({ isSource }) => isSource),
      ...bases,
    ],
    { ...options, isServed: true, isReplay: isReload ? isReplay.value : served.isReplay },
  );
}
