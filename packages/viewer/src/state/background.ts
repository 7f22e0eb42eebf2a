import { signal } from '@preact/signals';
import type { Scenario } from '@corsim/scenario';
import type { Message } from '../run/protocol.js';
import type { CaseFile, OpenCase } from './case.js';
import { background } from './state.js';

/** An editor stores the path that the image had on its own machine, so only the name counts. */
export const backgroundName = (scenario?: Scenario): string | undefined =>
  scenario?.drawing.background?.path.split(/[\\/]/).at(-1);

export const findPicture = (files: CaseFile[], wanted?: string): CaseFile | undefined =>
  files.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase());

export function clearBackground(): void {
  if (background.value) URL.revokeObjectURL(background.value.address);
  background.value = undefined;
}

/** While a case is edited: gives a picture a place in it if it needs one, and gives the name by which the case then asks for it. */
export const picturePlacer = signal<((name: string, image: HTMLImageElement) => string) | undefined>(undefined);

/** Lays a picture where the case places its background, and says what came of it. */
export async function showBackground(file: CaseFile, open: OpenCase, isCurrent: () => boolean): Promise<Message> {
  const place = picturePlacer.value;
  let name = backgroundName(open.scenario) ?? '';
  const refuse = (reason: string): Message => ({ severity: 'error', text: `${file.name} is not shown: ${reason}.` });
  if (!place && !open.scenario) return refuse(`${open.name} has errors`);
  if (!place && !name) return refuse(`${open.name} does not say where a background image lies`);
  const image = new Image();
  let blob: Blob;
  try {
    image.src = URL.createObjectURL((blob = await file.read()));
    await image.decode();
  } catch {
    URL.revokeObjectURL(image.src);
    return refuse('it cannot be read as a picture');
  }
  if (isCurrent()) {
    name = place?.(file.name, image) ?? name;
    clearBackground();
    background.value = { address: image.src, name, blob, isRemote: file.isRemote };
  } else URL.revokeObjectURL(image.src);
  const instead = findPicture([file], name) ? '' : `, in the place of ${name}`;
  return { severity: 'information', text: `${file.name} is the background${instead}.` };
}
