import { ofKind, withReplacements } from './companions.js';
import { complain, openInput } from './open.js';
import type { CaseFile } from './case.js';
import { isReplay, openCase } from './state.js';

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

async function load(isReload: boolean): Promise<boolean> {
  const served: { files: string[]; bases?: string[]; isReplay: boolean } | null = await (
    await fetch('case.json')
  ).json();
  if (!served) return false;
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
    {
      isServed: true,
      isReplay: isReload ? isReplay.value : served.isReplay,
    },
  );
  return true;
}

/** `corsim view` answers case.json with its case. On any other host the answer is null. */
export async function openServedCase(): Promise<void> {
  if (!(await load(false))) return;
  new EventSource('changes').onmessage = (): void => {
    if (openCase.value?.isServed) load(true).catch(complain);
  };
}
