import assert from 'node:assert/strict';
import * as files from '@corsim/txd-write';
import type { ByteSource, OpenOutput } from '@corsim/txd-write';
import { fullStep } from '../../../../packages/txd-write/src/testing/full-step.js';
import { WORD_MUTATIONS } from '../mutations.js';
import type { Target } from '../target.js';

function samples(): Uint8Array[] {
  const written: Uint8Array[][] = [];
  const open: OpenOutput = () => {
    const pieces: Uint8Array[] = [];
    written.push(pieces);
    return { write: (bytes) => pieces.push(bytes.slice()) };
  };
  const links = [{ upNode: 1, downNode: 2, values: new Float64Array(files.intervalColumns.length).fill(3) }];
  files.writeTimeSteps([fullStep(0), fullStep(1), { ...fullStep(2), signals: [], meters: [] }], open);
  files.writeIntervals([{ startSeconds: 0, endSeconds: 60, links }], open);
  return written.map((pieces) => Buffer.concat(pieces));
}

function* inPieces(input: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < input.length; at += size) yield input.subarray(at, at + size);
}

function outcomeOf(parts: Iterable<unknown>, bytes: number): { count: number; fault?: string } {
  const iterator = parts[Symbol.iterator]();
  let count = 0;
  try {
    while (!iterator.next().done) assert(++count <= bytes, 'There are more parts than bytes.');
    return { count };
  } catch (error) {
    if (!(error instanceof files.BinaryFileError)) throw error;
    assert(error.offset <= bytes, 'The fault lies beyond the end of the file.');
    return { count, fault: error.message };
  }
}

const READERS: ((file: ByteSource) => Iterable<unknown>)[] = [
  files.readTimeSteps,
  files.readIntervals,
  files.readStepIndex,
  files.readIntervalIndex,
];

export const target: Target = {
  samples,
  mutations: WORD_MUTATIONS,
  read(input) {
    const [steps, intervals] = READERS.map((read) => {
      const whole = outcomeOf(read(input), input.length);
      const pieces = outcomeOf(read(inPieces(input, 1 + (input.length % 97))), input.length);
      assert.deepEqual(pieces, whole, 'Reading in pieces gives another result.');
      return whole;
    });
    return steps.fault === undefined || intervals.fault === undefined;
  },
};
