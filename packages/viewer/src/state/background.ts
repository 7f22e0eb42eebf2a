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

/** Lays a picture where the case places its background, and says what came of it. */
export async function showBackground(file: CaseFile, open: OpenCase, isCurrent: () => boolean): Promise<Message> {
  const name = backgroundName(open.scenario);
  const refuse = (reason: string): Message => ({ severity: 'error', text: `${file.name} is not shown: ${reason}.` });
  if (!open.scenario) return refuse(`${open.name} has errors`);
  if (!name) return refuse(`${open.name} does not say where a background image lies`);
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
    clearBackground();
    background.value = { address: image.src, name, blob, isRemote: file.isRemote };
  } else URL.revokeObjectURL(image.src);
  const instead = findPicture([file], name) ? '' : `, in the place of ${name}`;
  return { severity: 'information', text: `${file.name} is the background${instead}.` };
}
