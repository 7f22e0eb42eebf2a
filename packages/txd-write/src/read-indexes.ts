import { Input, type ByteSource } from './input.js';

/** Where a step is. */
export interface StepIndexEntry {
  /** 0 for the .ts0, 1 for the .ts1, and so on. */
  fileNumber: number;
  offset: number;
  /** Of its signals and meters; 0 if there are none. */
  signalOffset: number;
}

function* readEntries<Entry>(
  file: ByteSource,
  extension: string,
  read: (input: Input) => Entry,
): Generator<Entry, void> {
  const input = new Input(file, extension);
  try {
    while (!input.isAtEnd) yield read(input);
  } finally {
    input.close();
  }
}

/** Reads a .tsi: an entry for each step. */
export function readStepIndex(file: ByteSource): Generator<StepIndexEntry, void> {
  return readEntries(file, '.tsi', (input) => ({
    fileNumber: input.u32(),
    offset: input.u32(),
    signalOffset: input.u32(),
  }));
}

/** Reads a .tii: the offset of each interval in the .tid. */
export function readIntervalIndex(file: ByteSource): Generator<number, void> {
  return readEntries(file, '.tii', (input) => input.u32());
}
