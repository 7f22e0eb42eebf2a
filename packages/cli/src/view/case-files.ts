import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, parse, resolve } from 'node:path';
import { isAlternative } from '@corsim/scenario';
import { CommandError, withFile } from '../errors.js';
import type { Case } from '../files/case.js';
import { readCase, readCaseBytes } from '../files/read-case.js';

export interface ViewedCase {
  /** The .trf or JSON. */
  input: string;
  /** The path, less its ending, of the recording that goes with it. */
  recording: string;
  isReplay: boolean;
}

const RECORDING = /^\.(ts\d+|tid)$/i;
const IMAGE = /\.(png|jpe?g|bmp|gif|webp)$/i;

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
export const withoutEnding = (path: string): string => path.slice(0, path.length - extname(path).length);
/** Windows finds a file whatever its letter case, so a case that comes from there may have any. */
const isNamed = (path: string, stem: string): boolean => withoutEnding(path).toLowerCase() === stem.toLowerCase();
const besides = (path: string): string[] => readdirSync(dirname(path)).map((name) => join(dirname(path), name));

/** A recording belongs to the input of the same name, or else to the only .trf in its folder. */
export function findViewedCase(given: string): ViewedCase {
  const path = resolve(given);
  withFile('read', given, () => {
    const file = openSync(path, 'r');
    try {
      readSync(file, new Uint8Array(1));
    } finally {
      closeSync(file);
    }
  });
  const recording = withoutEnding(path);
  if (!RECORDING.test(extname(path))) return { input: path, recording, isReplay: false };
  const [trfs, jsons] = ['.trf', '.json'].map((ending) =>
    besides(path).filter((each) => extname(each).toLowerCase() === ending),
  );
  const namesakes = [...trfs, ...jsons].filter((each) => isNamed(each, recording));
  const input =
    namesakes.find((each) => withoutEnding(each) === recording) ??
    namesakes[0] ??
    (trfs.length === 1 ? trfs[0] : undefined);
  if (!input) throw new CommandError(`Cannot replay ${given}: put its input beside it, as ${parse(path).name}.trf.`);
  return { input, recording, isReplay: true };
}

/** An editor stores the path that the image had on its own machine, so only the name counts, beside the case. */
function backgroundName(read: Case | undefined): string | undefined {
  const name = read?.scenario?.drawing.background?.path.split(/[\\/]/).at(-1);
  return name && IMAGE.test(name) ? name.toLowerCase() : undefined;
}

export interface ServedFiles {
  /** By name. The input comes first. */
  own: Map<string, string>;
  /** Those of an alternative, the nearest first. Two may have one name. */
  bases: string[];
}

/** Whether it is a case that `corsim edit` has yet to save. */
export const isNew = ({ input }: ViewedCase): boolean => !statSync(input, { throwIfNoEntry: false })?.size;

/** The only files that the page may read. */
export async function filesOf({ input, recording }: ViewedCase): Promise<ServedFiles> {
  // Reading a large case takes a while, and few have a base, or an image beside them.
  const mustRead =
    besides(input).some((path) => IMAGE.test(path)) || (/\.json$/i.test(input) && isAlternative(readCaseBytes(input)));
  const read = mustRead ? await readCase(input) : undefined;
  const [image, bases] = [backgroundName(read), read?.alternative?.bases ?? []];
  const isImage = (path: string): boolean => basename(path).toLowerCase() === image;
  const belongs = (path: string): boolean =>
    isImage(path) ||
    (isNamed(path, recording) && RECORDING.test(extname(path))) ||
    (isNamed(path, withoutEnding(input)) && extname(path).toLowerCase() === '.cfg');
  const companions = [...bases.flatMap(besides).filter(isImage), ...besides(input).filter(belongs)].filter(isFile);
  return { own: new Map([input, ...companions].map((path) => [basename(path), path])), bases };
}
