import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { BinaryFileError } from '../index.js';

/** Files in memory, by extension. */
export function memoryFiles() {
  const pieces = new Map<string, Uint8Array[]>();
  return {
    open(extension: string) {
      const written: Uint8Array[] = [];
      pieces.set(extension, written);
      return { write: (bytes: Uint8Array) => void written.push(bytes.slice()) };
    },
    get: (extension: string) => Buffer.concat(pieces.get(extension)!),
    extensions: () => [...pieces.keys()].sort(),
  };
}

export const scenarioAt = (path: string | URL) => readScenario(readFileSync(path)).scenario!;
export const example = (name: string) => scenarioAt(new URL(`../../../../examples/${name}`, import.meta.url));

/** What a reader gives, and the fault that stopped it. Any other kind of error fails the test. */
export function readAll<Part>(reader: Iterable<Part>) {
  const parts: Part[] = [];
  try {
    for (const part of reader) parts.push(part);
    return { parts, error: undefined };
  } catch (error) {
    if (!(error instanceof BinaryFileError)) throw error;
    return { parts, error };
  }
}
